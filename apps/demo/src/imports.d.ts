/** A file, gzipped and in base64. See vite.config.js. */
declare module "*?packed" {
  const base64: string;
  export default base64;
}

/** The part of this untyped package that the layout uses. */
declare module "d3-force-3d" {
  interface Force {
    distance(of: (link: { length: number }) => number): Force;
    iterations(count: number): Force;
    strength(strength: number): Force;
    distanceMax(distance: number): Force;
  }
  interface Simulation {
    force(name: string, force: Force): Simulation;
    stop(): Simulation;
    tick(count: number): Simulation;
  }
  export function forceSimulation(nodes: object[], dimensions: number): Simulation;
  export function forceLink(links: object[]): Force;
  export function forceManyBody(): Force;
}
