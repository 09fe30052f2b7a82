import type { ComparisonResult } from "../compare/compare-masks.js";
import type { BasisResult } from "./basis-result.js";
import type { BettiResult } from "./betti-result.js";
import type { LocalizationResult } from "./localization-result.js";
import type { PersistenceResult } from "./persistence-result.js";
import type { RepairResult } from "./repair-result.js";
import type { SealResult } from "./seal-result.js";
import type { VerificationResult } from "./verify.js";

/** A result that can hold cycles. */
export type CycleResult = BasisResult | LocalizationResult | PersistenceResult | ComparisonResult;

/** Any stored result. Its `kind` tells which. */
export type Result = CycleResult | BettiResult | SealResult | RepairResult | VerificationResult;
