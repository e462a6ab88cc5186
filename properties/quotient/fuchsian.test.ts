import test from "ava";
import { caseSequence } from "../campaign/sequence.ts";
import { foundPresentations } from "./fuchsian.ts";

test("a group whose polygon is past the limits is drawn again, and is no failure of the generator", (t) => {
  t.is(caseSequence(foundPresentations, "9", [7, 10])(2954).input.request.task, "quotient");
});
