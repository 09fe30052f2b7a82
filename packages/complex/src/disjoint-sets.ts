import { range } from "./lists.js";

/** The root of a member's tree, where a root is its own parent. The path is halved on the way. */
export function rootIn(parents: Int32Array, member: number): number {
  while (parents[member] !== member) {
    parents[member] = parents[parents[member]];
    member = parents[member];
  }
  return member;
}

/** Union-find in which a set's least member is its root, so that the elder of two components survives a merge. */
export class DisjointSets {
  private readonly parent: Int32Array;

  constructor(count: number) {
    this.parent = range(count);
  }

  root(member: number): number {
    return rootIn(this.parent, member);
  }

  /** Joins two members' sets. Returns the root that ends, or -1 if they were one set. */
  merge(a: number, b: number): number {
    a = this.root(a);
    b = this.root(b);
    if (a === b) return -1;
    this.parent[Math.max(a, b)] = Math.min(a, b);
    return Math.max(a, b);
  }
}
