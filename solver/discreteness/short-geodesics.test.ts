import test from "ava";
import { readCaseFile } from "../../adapters/case-files.ts";
import { packageFile } from "../../adapters/installed.ts";
import { judge } from "../../properties/judge.ts";
import { answerRequest } from "../protocol/answer.ts";

// Campaigns found these groups, whose reduced generators or polygons hold powers of thousands of a short element.
for (const input of readCaseFile(packageFile("solver/discreteness/short-geodesics.jsonl"))) {
  test(`${input.id} gets the answer of its construction`, (t) => {
    t.notThrows(() => judge(input, answerRequest(input.request)));
  });
}
