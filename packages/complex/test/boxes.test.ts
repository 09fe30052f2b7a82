import { blurredNoise } from "@hq/testkit";
import { expect, test } from "vitest";
import { maskOf } from "../src/index.js";
import { cropped, maskIn } from "../src/internal.js";

test("a mask's part in a box is the mask of the image's part, wherever the box cuts its words", () => {
  const image = { ...blurredNoise(1, [3, 4, 100], 0), spacing: [2, 3, 0.5] };
  const keep = (value) => value > 0.5;
  for (const low of [0, 1, 31, 32, 33, 67]) {
    for (const high of [low, low + 30, low + 31, low + 32, 99]) {
      const box = { lows: [1, 1, low], highs: [2, 2, high] };
      expect(cropped(maskOf(image, keep), box)).toEqual(maskIn(image, box, keep));
    }
  }
});
