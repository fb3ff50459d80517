// Course ▸ Grade, from a platform's zip to its sheet.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { test } from "node:test";
import { arrive } from "./student.js";
import { espalier, root, scratchFolder } from "./support.js";

const week = `${root}examples/course/week4`;

async function choose(instructor, button, file) {
  const [chooser] = await Promise.all([
    instructor.page.waitForEvent("filechooser"),
    instructor.button(button).click(),
  ]);
  await chooser.setFiles(file);
}

async function gradeWeek(instructor, download) {
  await instructor.menu("Course", "Grade…");
  await choose(instructor, "Choose the Assignment…", `${week}.yaml`);
  await choose(instructor, "Choose the Download…", download);
  await instructor.sees("5 submissions from Canvas", "body");
  await choose(instructor, "Choose the Sheet…", `${week}-gradebook.csv`);
  await instructor.sees("7 rows", "body");
  await instructor.button("Grade").click();
}

test("the page grades a class as the command does, and sends nothing", async (t) => {
  const folder = await scratchFolder();
  const download = `${folder}/submissions.zip`;
  execFileSync("cmake", ["-E", "tar", "cf", download, "--format=zip", "."], { cwd: week });
  const instructor = await (await arrive(t)).open();
  const sent = [];
  instructor.page.context().on("request", (request) => {
    if (request.method() !== "GET") sent.push(request.url());
  });
  const other = await (await instructor.newTab()).open();
  await gradeWeek(instructor, download);
  await instructor.button("Next to Review").click();
  await instructor.page.getByRole("img", { name: "The student's answer" }).waitFor();
  await instructor.page.getByLabel("Your mark").fill("3.5");
  await instructor.sees("fivestudent: 9.5 of 10", "body");

  // A tab that was open all along changes a setting, and a later one still has the adjustment.
  await other.press("F3");
  await gradeWeek(await other.open(), download);
  await other.sees(/fivestudent.*9\.5/, "body");
  await other.page.close();

  writeFileSync(`${folder}/adjust.csv`, "student,problem,score\n105,collect,3.5\n");
  const options = ["--adjust", `${folder}/adjust.csv`, "--sheet", `${week}-gradebook.csv`];
  const sheet = await instructor.download(() => instructor.button("Save Sheet…").click());
  assert.equal(`${sheet.bytes}`, espalier("grade", ...options, `${week}.yaml`, download).stdout);
  const feedback = await instructor.download(() => instructor.button("Save Feedback…").click());
  assert.match(
    `${execFileSync("cmake", ["-E", "tar", "tf", feedback.path])}`,
    /^onestudent_101_9001_feedback\.html$/m,
  );
  assert.deepEqual(sent, []);
});

test("the page marks loose files that need Z3", async (t) => {
  const week3 = `${root}examples/course/week3`;
  const instructor = await (await arrive(t)).open();
  await instructor.menu("Course", "Grade…");
  await choose(instructor, "Choose the Assignment…", `${week3}.yaml`);
  const files = ["01", "02"].map((number) => `${week3}/student-${number}.proof`);
  await choose(instructor, "Choose the Download…", files);
  await instructor.sees("2 submissions", "body");
  await instructor.button("Grade").click();
  const marks = await instructor.download(() => instructor.button("Save Marks…").click());
  assert.equal(`${marks.bytes}`, espalier("grade", `${week3}.yaml`, week3).stdout);
});
