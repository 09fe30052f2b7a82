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

/**
 * Union-find in which each member has a parity against its root. It orients faces: the parity says whether a face must
 * be turned to agree with the root's. A set's least member is its root.
 */
export class ParitySets {
  /** Twice each member's parent, plus its parity against that parent. */
  private readonly links: Int32Array;

  constructor(count: number) {
    this.links = range(count, 2);
  }

  root(member: number): number {
    return this.find(member) >> 1;
  }

  parity(member: number): number {
    return this.find(member) & 1;
  }

  /** Asks that two members' parities differ (1) or agree (0). Returns false, and changes nothing, if they cannot. */
  relate(a: number, b: number, parity: number): boolean {
    const [first, second] = [this.find(a), this.find(b) ^ parity];
    if (first >> 1 === second >> 1) return first === second;
    this.links[Math.max(first, second) >> 1] = Math.min(first, second) ^ (Math.max(first, second) & 1);
    return true;
  }

  /** Twice the root, plus the parity against it. The path is halved on the way. */
  private find(member: number): number {
    const { links } = this;
    let parity = 0;
    while (links[member] >> 1 !== member) {
      links[member] = links[links[member] >> 1] ^ (links[member] & 1);
      parity ^= links[member] & 1;
      member = links[member] >> 1;
    }
    return 2 * member + parity;
  }
}
