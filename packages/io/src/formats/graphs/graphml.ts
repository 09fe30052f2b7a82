import type { Dataset } from "@hq/analysis";
import { counted, quoted } from "@hq/analysis/internal/datasets";
import type { Points } from "@hq/complex";
import { message } from "@hq/complex/internal";
import { parseNumber } from "../../bytes/numbers.js";
import type { Source } from "../../bytes/source.js";
import { parseXml, type XmlElement } from "../../bytes/xml.js";
import { Graph, lengthAmong } from "../../datasets/graph.js";
import { LabelTable } from "../../datasets/labels.js";

/** GraphML, without directions. Edges may have lengths, and nodes the coordinates x, y and z. */
export function read(source: Source): Dataset {
  const root = parseXml(source, "graphml");
  const [first, ...others] = root.children("graph");
  if (!first) source.fail("the file has no graph");
  if (others.length > 0) source.note(message("several-graphs")`read the first of ${others.length + 1} graphs`);
  // A node may hold a graph of its own. It then only groups that graph's nodes.
  const graphs = [first];
  const nodes: XmlElement[] = [];
  for (const graph of graphs) {
    if (graph.child("hyperedge")) source.fail("hyperedges are not supported; list them as simplices in a .facets file");
    for (const node of graph.children("node")) {
      const inner = node.child("graph");
      if (inner?.child("node")) graphs.push(inner);
      else nodes.push(node);
    }
  }
  const labels = new LabelTable(source);
  const vertex = (element: XmlElement, attribute: string): number =>
    labels.numberOf(element.attribute(attribute) ?? source.fail(`a node or an edge has no ${attribute}`));
  for (const node of nodes) vertex(node, "id");

  const edgeData = dataOf(root, "edge");
  const lengthName = lengthAmong(edgeData.names);
  const graph = new Graph(source);
  const oneWay = new Map<string, number>();
  let turns = 0;
  /** Whether an arc is the way back along one that came before. Two ways of different lengths are two streets. */
  const isWayBack = (edge: XmlElement, length: number | undefined): boolean => {
    const isDirected = edge.attribute("directed")
      ? edge.attribute("directed") === "true"
      : first.attribute("edgedefault") === "directed";
    if (!isDirected || /^true$/i.test(edgeData.valueOf(edge, "oneway") ?? "")) return false;
    const ends = [vertex(edge, "source"), vertex(edge, "target")];
    // A street's length is summed anew from its other end, which may change its last digits.
    const [there, back] = [ends, ends.toReversed()].map((pair) => `${pair} ${length && Math.fround(length)}`);
    const waiting = oneWay.get(back) ?? 0;
    if (waiting > 0) oneWay.set(back, waiting - 1);
    else oneWay.set(there, (oneWay.get(there) ?? 0) + 1);
    return waiting > 0;
  };
  const edges = graphs.flatMap((each) => each.children("edge"));
  const keepsBothWays = edges.length === source.options.edgeCount;
  for (const edge of edges) {
    const text = lengthName === undefined ? undefined : edgeData.valueOf(edge, lengthName);
    const length = text === undefined ? undefined : parseNumber(text);
    if (Number.isNaN(length)) source.fail(`an edge's ${lengthName} must be a number, not ${quoted(text!)}`);
    if (!keepsBothWays && isWayBack(edge, length)) turns++;
    else graph.add(vertex(edge, "source"), vertex(edge, "target"), length);
  }
  if (turns > 0)
    source.note(
      message("two-way-edges")`${counted(turns, "edge is", "edges are")} listed in both directions; each counts once`,
    );
  const names = labels.labels();
  if (names.length === 0) source.fail("the graph has no nodes");
  const points = names.length === nodes.length ? positionsOf(nodes, dataOf(root, "node")) : undefined;
  return graph.finish(names.length, { labels: names, ...(points && { points }) });
}

interface Data {
  readonly names: readonly string[];
  valueOf(element: XmlElement, name: string): string | undefined;
}

/** The data that the keys declare for nodes or for edges. One name may have a key for each type of value. */
function dataOf(root: XmlElement, owner: string): Data {
  const keys = root.children("key").filter((key) => [owner, "all"].includes(key.attribute("for") ?? "all"));
  const nameOf = (key: XmlElement): string => key.attribute("attr.name") ?? key.attribute("id") ?? "";
  const names = new Map(keys.map((key) => [key.attribute("id"), nameOf(key)]));
  const defaults = new Map(keys.map((key) => [nameOf(key), key.child("default")?.text]));
  return {
    names: [...names.values()],
    valueOf: (element, name) =>
      element.children("data").find((data) => names.get(data.attribute("key")) === name)?.text || defaults.get(name),
  };
}

function positionsOf(nodes: readonly XmlElement[], data: Data): Points | undefined {
  const axes = [..."xyz"].flatMap((axis) => data.names.find((name) => name.toLowerCase() === axis) ?? []);
  const values = Float64Array.from(
    nodes.flatMap((node) => axes.map((axis) => parseNumber(data.valueOf(node, axis) ?? ""))),
  );
  return axes.length >= 2 && values.every((x) => Math.abs(x) < 1e150) ? { dimension: axes.length, values } : undefined;
}
