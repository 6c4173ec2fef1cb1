// Written by scripts/line-breaks.js, which explains the classes.
type Letters =
  "AL" | "NU" | "PR" | "PO" | "OP" | "CL" | "CP" | "EX" | "SY" | "IS" | "QU" | "HY" | "BA" | "GL" | "NS" | "ID";
type Others = "OW" | "QF" | "HH" | "B2" | "QI" | "HI" | "QE" | "ZW" | "START" | "CM";

export declare const CLASS: Readonly<Record<Letters | Others, number>>;
/** Added to the class of a wide character. */
export declare const EAST_ASIAN: number;
/** For each class before, a bit for each class after: 1 if a line may break with no space between them. */
export declare const PAIRS: readonly number[];
/** A first code and a class by turns, for each stretch of one class. */
export declare const STRETCHES: readonly number[];
