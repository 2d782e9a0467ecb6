import assert from "node:assert/strict";
import {statSync} from "node:fs";
import {join} from "node:path";
import {test} from "node:test";
import {pathToFileURL} from "node:url";
import {setUp, ulam} from "./browser.js";

const {folder, pictures, file, visit} = setUp();

/** Opens a command's report on a desk and on a phone, and requires some charts and words, and no fault. */
async function report(name, words, charts, expected, more = async () => {}) {
  const path = join(folder, name + ".html");
  ulam(...words, "--report", path);
  for (const width of [1200, 390]) {
    const {page, faults} = await visit(pathToFileURL(path).href, width);
    assert.equal(await page.locator(".chart svg").count(), charts);
    const text = await page.locator("main").innerText();
    expected.forEach(each => assert.match(text, each));
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), width, "the page is wider than its window");
    await page.screenshot({path: `${pictures}/${name}-${width}.png`, fullPage: true});
    await more(page);
    assert.deepEqual(faults, []);
    await page.close();
  }
}

test("a simulation leads with its answer, in the workbook's labels and formats", () =>
  report("simulation", ["simulate", "examples/launch.xlsx"], 6, [/Net present value/, /Chance of a loss\s+Launch!B22\s+20\.\d%/, /First-year demand/], async page => {
    await page.emulateMedia({media: "print"});
    assert.ok((await page.pdf({path: `${pictures}/simulation.pdf`})).length > 10_000);
  }));

const WALK = `
formulas:
  shock: PsiNormal({0;0;0;0;0;0}, size)
  path: SCAN(0, shock, LAMBDA(sum, step, sum + step))
data: {size: 1}
outputs: [path]
`;

test("the target moves, and a series gets a fan", () =>
  report("series", ["simulate", file("walk.yaml", WALK), "--trials", "1e5"], 7, [/Step by step/, /shock\[\d]/], async page => {
    // One standard deviation, the root of 6, is the 84.1st percentile.
    await page.getByLabel("Target", {exact: true}).fill("2.449");
    await page.keyboard.press("Enter");
    assert.match(await page.locator("output").innerText(), /about 8(3\.9|4\.[0-3])%/);
    await page.getByLabel("Move the target").press("Home");
    assert.match(await page.locator("output").innerText(), /0\.[12]%/);
  }));

test("a report does not grow with the trials", () => {
  const sizes = ["2e4", "4e6"].map(trials => {
    ulam("simulate", file("walk.yaml", WALK), "--trials", trials, "--report", join(folder, "size.html"));
    return statSync(join(folder, "size.html")).size;
  });
  assert.ok(Math.abs(sizes[1] - sizes[0]) < 5000, String(sizes));
});

test("scenarios are overlaid", () =>
  report("scenarios", ["simulate", file("walk.yaml", WALK), "--scenarios", file("sizes.csv", "size\n1\n2\n4\n")], 8, [/by scenario/, /size=4/]));

test("an optimum has its sensitivity and its limits", () =>
  report("optimum", ["solve", "examples/product-mix.yaml"], 0, [/^Optimal$/m, /binding/, /Sensitivity/, /Lower limit/, /Structure/]));

test("a search shows its course and the optima that it found", () =>
  report("search", ["solve", file("waves.yaml", "variables: {x: {lower: 0, upper: 30}}\nformulas: {wave: x*SIN(x)}\nobjective: {minimize: wave}"), "--engine", "multistart"],
    1, [/Local optimum/, /Because of/, /wave/]));

test("a conflict is named", () =>
  report("conflict", ["solve", file("none.yaml", "variables: {x: {}}\nconstraints: {much: x >= 2, little: x <= 1}")], 0, [/Infeasible/, /cannot hold together\s+much\s+little/]));

test("a decision under uncertainty is tested on fresh trials", () =>
  report("uncertain", ["solve", "examples/robust-plan.yaml"], 0, [/Fresh: holds in/, /Tested on 10,000 fresh trials/]));

const DATA = "oil,gas,power\n" + Array.from({length: 400}, (_, k) => {
  const [a, b, c] = [0.618034, 0.754878, 0.569840].map(step => -Math.log((0.5 + k * step) % 1));
  return [a, a + b, c - a].join(",");
}).join("\n");

test("a fit is shown in four ways", () =>
  report("fit", ["fit", file("data.csv", DATA), "--column", "oil"], 4, [/Exponential/, /P-P/, /Q-Q/, /difference of distribution functions/]));

test("a matrix is shown before and after its repair", () =>
  report("repair", ["correlation", "repair", file("matrix.csv", "oil,gas,power\n1,0.9,-0.6\n0.9,1,0.7\n-0.6,0.7,1\n")], 2, [/Before/, /After repair/, /power/]));

test("an estimate is shown with its data", () =>
  report("estimate", ["correlation", "estimate", file("data.csv", DATA)], 1, [/the data's ranks/, /gas/]));

const MARKUP = `</script><img src=x onerror="window.ran=1"><b>{a|b}</b>`;

test("a library shows each SIP and its provenance, and its users' text stays text", async () => {
  const table = file("named.csv", DATA.replace("oil", `"${MARKUP.replaceAll('"', '""')}"`));
  ulam("library", "import", table, "--output", join(folder, "Prices"), "--description", MARKUP);
  await report("library", ["library", "info", join(folder, "Prices")], 3, [/Provenance/, /<img src=x/], staysText);
});

test("a label stays text in headings, tables and charts", () => {
  const label = MARKUP.replaceAll('"', '""');
  const model = {formulas: {x: `PsiNormal(0, 1, PsiName("${label}"))`, y: `x^2 + PsiOutput("${label}")`}};
  return report("markup", ["simulate", file("<b>&.yaml", JSON.stringify(model))], 4, [/<b>&\.yaml/, /<img src=x/], staysText);
});

async function staysText(page) {
  assert.equal(await page.locator("main img, h2 b, h3 b, td b").count(), 0);
  assert.equal(await page.evaluate(() => window.ran), undefined);
}
