// A value of the wrong kind, anywhere in a call, must give an error that says what to pass, or change nothing.
import { InputError } from "@hq/complex";
import { seeded } from "@hq/testkit";
import { inspect } from "node:util";
import { expect, test } from "vitest";
import { calls, exported, methods } from "./calls.js";

const STRAYS = [undefined, null, "1", "many", 7, NaN, true, {}, ["x"], [[{}]], () => 1, Promise.resolve(1)];

const isList = (value) => Array.isArray(value) || ArrayBuffer.isView(value);
const kindOf = (value) => (isList(value) ? "list" : value === null ? "null" : typeof value);
const isPlain = (value) => value?.constructor === Object;

/** Whether a value is of another kind than the right one. No list of texts or of objects is a right one here. */
const isWrong = (stray, right) =>
  kindOf(stray) !== kindOf(right) ||
  Number.isNaN(stray) ||
  stray instanceof Promise ||
  (isList(stray) && typeof right[0] !== typeof stray[0]) ||
  (isPlain(stray) && !isPlain(right));

/** The engine's own complaints, which tell a caller nothing. */
const UNCLEAR = /Cannot (read|use|convert|destructure)|is not (a function|iterable|async)|^Invalid /;
const isClear = (error) => (error instanceof InputError || error instanceof RangeError) && !UNCLEAR.test(error.message);

/** Every way to spoil one argument, one field of an argument, or one seeded item of a list. */
function* spoiled(value, place, random, depth = 2) {
  for (const stray of STRAYS) if (isWrong(stray, value)) yield { place, stray, value: stray };
  const keys = isPlain(value) ? Object.keys(value) : Array.isArray(value) ? [Math.floor(random() * value.length)] : [];
  for (const key of depth > 0 ? keys : []) {
    if (value[key] === undefined) continue;
    for (const inner of spoiled(value[key], `${place}.${key}`, random, depth - 1))
      yield { ...inner, value: Object.assign(isPlain(value) ? { ...value } : [...value], { [key]: inner.value }) };
  }
}

/** What is optional may be left out. What is not fails then, with an error that must be clear. */
const isLeftOut = (stray) => stray === undefined || stray === null;

/** Values of another kind that are right too, and so give another answer. */
const mayBeRight = (name, place, stray) =>
  (stray === "1" && /^(BitVector|berlekampMassey|findVertex)/.test(name)) ||
  (stray === true && /^BitVector/.test(name)) ||
  (name === "findVertex" && (stray === "many" || Number.isNaN(stray))) ||
  (name === "findCell" && Number.isNaN(stray)) ||
  // A guess at the counts changes no cell, and a restored basis repeats what its result says of itself.
  (name === "ComplexBuilder" && place === "argument 1.1") ||
  (name === "restoreBasis" && /metric|objective|algorithm|tolerance|optimal/.test(place));

async function faultsOf(name, call, args) {
  const show = async (given) => inspect(await call(...given), { depth: 8, maxArrayLength: null, sorted: true });
  const right = await show(args);
  const random = seeded(1);
  const faults = [];
  for (const [i, argument] of args.entries()) {
    for (const { place, stray, value } of spoiled(argument, `argument ${i}`, random, 1)) {
      const fault = await show(args.with(i, value)).then(
        (answer) => answer !== right && !isLeftOut(stray) && !mayBeRight(name, place, stray) && "gives another answer",
        (error) => !isClear(error) && String(error),
      );
      if (fault) faults.push(`${place} = ${inspect(stray).split("\n")[0]}: ${fault}`);
    }
  }
  return faults;
}

function callOf(name) {
  const [owner, member] = name.split(".");
  if (member) return (...args) => exported[owner][member](...args);
  return /^[A-Z]/.test(name) ? (...args) => new exported[name](...args) : exported[name];
}

test("every public function has a call to try", () => {
  // Errors and type guards take anything, and a sparse matrix has no public constructor.
  const untried = Object.keys(exported).filter((name) => typeof exported[name] === "function" && !calls[name]);
  expect(untried.sort()).toEqual(["InputError", "ReadError", "SparseMatrix", "isMask"]);
});

test.each(Object.entries(calls))("%s refuses wrong kinds of argument", async (name, rightCalls) => {
  for (const args of rightCalls) expect(await faultsOf(name, callOf(name), args)).toEqual([]);
});

test.each(
  Object.entries(methods).flatMap(([owner, [make, own]]) =>
    Object.entries(own).map(([name, args]) => [owner, name, make, args]),
  ),
)("%s.%s refuses wrong kinds of argument", async (owner, name, make, args) => {
  expect(await faultsOf(`${owner}.${name}`, (...given) => make()[name](...given), args)).toEqual([]);
});
