import assert from "node:assert/strict";
import {execFileSync} from "node:child_process";
import {test} from "node:test";
import {explore, redrawn, setUp, ULAM} from "./browser.js";

const {pictures, file, visit} = setUp();

async function exploring(words, steps) {
  const {address, stop} = await explore(...words);
  try {
    const {page, faults} = await visit(address, 1440);
    await page.locator(".results section").first().waitFor();
    await steps(page);
    assert.deepEqual(faults, []);
  } finally {
    assert.equal(await stop(), 0);
  }
}

const field = (page, id) => page.locator(`.field[data-id="${id}"]`);
const type = (page, id, text) => redrawn(page, async () => {
  await field(page, id).locator("input[type=text]").fill(text);
  await page.keyboard.press("Enter");
});
const figure = async (page, name) => Number((await page.locator(".results tr", {hasText: name}).first().locator("td").nth(1).innerText()).replaceAll(",", ""));
const near = (found, expected, within) => assert.ok(Math.abs(found - expected) <= within, `${found} is not ${expected}`);

test("inputs, parameters and correlations move the charts, and the command line gives the same", () => {
  const model = file("it's a sum.yaml", `
data: {base: 100, ties: [[1, 0], [0, 1]]}
formulas:
  a: PsiNormal(10, 3, PsiCorrMatrix(ties, 1))
  b: PsiNormal(20, 4, PsiCorrMatrix(ties, 2))
  total: base + a + b
`);
  return exploring([model], async page => {
    near(await figure(page, "Standard deviation"), 5, 0.1);
    const least = await figure(page, "Minimum");
    await type(page, "base", "200");
    near(await figure(page, "Minimum"), least + 100, 0.002);
    await type(page, "a#1", "15");
    await type(page, "ties[2,1]", "1");
    near(await figure(page, "Standard deviation"), 7, 0.02);
    const mean = await figure(page, "Mean");
    near(mean, 235, 0.02);

    for (const [id, text, message] of [["b#2", "-1", /standard deviation of 0 or more/], ["base", "1,5", /not a number/]]) {
      await type(page, id, text);
      assert.match(await field(page, id).locator(".fault").innerText(), message);
      assert.equal(await figure(page, "Mean"), mean);
    }

    const command = await page.locator("main > .command code").innerText();
    const run = execFileSync("sh", ["-c", `"$0" ${command.slice("ulam ".length)} --json`, ULAM]);
    near(JSON.parse(run).outputs.total.min, await figure(page, "Minimum"), 0.001);

    await page.getByRole("button", {name: "Lowest"}).click();
    const total = page.locator(".panel tr", {hasText: "total"}).locator("td").last();
    near(Number(await total.innerText()), await figure(page, "Minimum"), 0.001);

    await redrawn(page, () => page.getByRole("button", {name: "Reset all"}).click());
    assert.equal(await figure(page, "Minimum"), least);
  });
});

test("it solves, and simulates the decisions that it found", () =>
  exploring(["examples/newsvendor.yaml"], async page => {
    await page.getByRole("button", {name: "Solve"}).click();
    await page.getByText("Optimal for this sample").waitFor();
    await redrawn(page, () => page.getByRole("button", {name: "Simulate these decisions"}).click());
    // The quantile at 9/13 of a lognormal with mean 300 and deviation 80.
    near(Number(await field(page, "order").locator("input[type=text]").inputValue()), 330.67, 0.2);
  }));

test("a workbook's cells are its fields", () =>
  exploring(["examples/launch.xlsx"], async page => {
    const mean = await figure(page, "Mean");
    await redrawn(page, () => page.getByRole("slider", {name: "Price"}).first().press("ArrowRight"));
    assert.ok(await figure(page, "Mean") > mean);
    await page.screenshot({path: pictures + "/explorer.png"});
    await page.setViewportSize({width: 390, height: 800});
    await page.waitForFunction(() => document.documentElement.scrollWidth === 390);
  }));
