import { range } from "./lists.js";

/** Union-find in which a set's least member is its root, so that the elder of two components survives a merge. */
export class DisjointSets {
  private readonly parent: Int32Array;

  constructor(count: number) {
    this.parent = range(count);
  }

  root(member: number): number {
    const { parent } = this;
    while (parent[member] !== member) member = parent[member] = parent[parent[member]];
    return member;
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
