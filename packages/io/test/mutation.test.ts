import { InputError } from "@hq/complex";
import { bettiNumbers } from "@hq/persistence";
import { csvText, seeded } from "@hq/testkit";
import { encode } from "fast-png";
import { expect, test } from "vitest";
import { basisResult, readComplex, readCycle, readResult, verifyResult } from "../src/index.js";
import { clouds, graphs, surfaces, volumes } from "./field-fixtures.js";
import { bytesOf, join, meshes, models, nifti, npy, shape, solids } from "./fixtures.js";

const WORDS = ["-1", "0", "4000000000", "1e999", "NaN", "0.5", "\n", " ", ",", '"', "#", "\0", "", "99", "null", "[]"];

function mutated(content, seed) {
  const random = seeded(seed);
  const below = (n) => Math.floor(random() * n);
  let bytes = Buffer.from(bytesOf(content));
  for (let edits = 1 + below(3); edits > 0; edits--) {
    const at = below(bytes.length);
    const numbers = [...bytes.toString("latin1").matchAll(/\d+(\.\d+)?/g)];
    const number = numbers[below(numbers.length)];
    const edit = below(6);
    if (edit === 0) bytes = bytes.subarray(0, at);
    else if (edit === 1) bytes = join(bytes.subarray(0, at), bytes.subarray(below(bytes.length)));
    else if (edit === 2) bytes = join(bytes.subarray(0, at), WORDS[below(WORDS.length)], bytes.subarray(at + below(4)));
    else if (edit === 3 || !number) bytes[at] = below(256);
    else
      bytes = join(
        bytes.subarray(0, number.index),
        WORDS[below(WORDS.length)],
        bytes.subarray(number.index + number[0].length),
      );
  }
  return bytes;
}

/** Each mutation must end in a result or in an InputError of one line. Some must be refused, or nothing was tested. */
async function expectNoCrash(content, use) {
  let refused = 0;
  for (let seed = 0; seed < 200; seed++) {
    try {
      await use(mutated(content, seed));
    } catch (error) {
      expect(
        error instanceof InputError && !/\n|undefined/.test(error.message.replace(/\(.*\)$/, "")),
        `seed ${seed}: ${error.stack}`,
      ).toBe(true);
      refused++;
    }
  }
  expect(refused).toBeGreaterThan(0);
}

const mask = [1, 1, 1, 1, 0, 1, 1, 1, 1];
const files = {
  ...meshes,
  ...solids,
  ...volumes,
  ...surfaces,
  ...clouds,
  ...graphs,
  "t.gltf": models["t.gltf"],
  "t.glb": models["t.glb"],
  "p.csv": csvText(shape.points),
  "p.xyz": "0 0 0.5 1\n1 0 0.5 1\n0 1 0.5 1\n",
  "m.txt": "0 1 2 4\n1 0 3 5\n2 3 0 6\n4 5 6 0\n",
  "m.lower_distance_matrix": "1\n2,3\n4,5,6\n",
  "m.upper_distance_matrix": "1,2,4\n3,5\n6\n",
  "m.sparse_distance_matrix": "0 1 1.5\n1 2 2\n0 2 3\n",
  "g.edges": "a b 1\nb c 2.5\nc a 3\n",
  "g.csv": 'from,to\n"a",b\nb,c\nc,a\n',
  "i.npy": npy([3, 3, 1], mask),
  "p.npy": npy([12, 3], shape.points.flat()),
  "i.nii": nifti([3, 3], mask),
  "i.png": encode({ width: 3, height: 3, channels: 1, data: Uint8Array.from(mask) }),
};

test.each(Object.entries(files))("a damaged %s gives a result or a clear error", (name, content) =>
  expectNoCrash(content, async (bytes) =>
    bettiNumbers(await readComplex(bytes, { name, level: name in volumes ? 100 : undefined })),
  ),
);

test("a damaged result or cycle gives a verdict or a clear error", async () => {
  const complex = await readComplex(bytesOf(meshes["t.off"]));
  const result = basisResult(complex);
  await expectNoCrash(JSON.stringify(result), (bytes) => verifyResult(complex, readResult(bytes), { optimal: true }));
  await expectNoCrash(JSON.stringify(result.classes[0].cycle), readCycle);
});
