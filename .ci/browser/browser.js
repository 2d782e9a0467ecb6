// Chromium and Ulam, as the tests and the explorer's benchmark start them.
import {execFileSync, spawn} from "node:child_process";
import {once} from "node:events";
import {mkdirSync, mkdtempSync, rmSync, writeFileSync} from "node:fs";
import {tmpdir} from "node:os";
import {join} from "node:path";
import {after, before} from "node:test";
import {fileURLToPath} from "node:url";
import {chromium} from "playwright-core";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));
export const ULAM = process.env.ULAM ?? ROOT + "bin/ulam";

export function ulam(...words) {
  try {
    return execFileSync(ULAM, words, {cwd: ROOT, encoding: "utf8", stdio: ["ignore", "pipe", "pipe"]});
  } catch (failure) {
    if (failure.status === 3) return failure.stdout;
    throw failure;
  }
}

export function launch() {
  return chromium.launch({
    executablePath: execFileSync("sh", ["-c", "command -v chromium"], {encoding: "utf8"}).trim(),
    // Chromium does not start as root with its sandbox.
    chromiumSandbox: process.getuid() !== 0,
    args: ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-component-update", "--disable-sync"],
  });
}

/** A page, with a list of its console errors and of its requests to anywhere but its own address, which are stopped. */
export async function open(browser, address, width = 1200) {
  const page = await browser.newPage({viewport: {width, height: 900}}), faults = [];
  page.on("console", message => ["error", "warning"].includes(message.type()) && faults.push(message.text()));
  page.on("pageerror", error => faults.push(String(error.stack)));
  await page.route(url => !url.href.startsWith(address), route => {
    faults.push("a request for " + route.request().url());
    return route.abort();
  });
  await page.goto(address);
  return {page, faults};
}

/** Gives the tests of a file one browser, a folder for screenshots, and a scratch folder with a way to write in it. */
export function setUp() {
  const folder = mkdtempSync(join(tmpdir(), "ulam-pages-")), pictures = ROOT + "spark-runner/target/screenshots";
  let browser;
  before(async () => {
    mkdirSync(pictures, {recursive: true});
    browser = await launch();
  });
  after(async () => {
    await browser.close();
    rmSync(folder, {recursive: true});
  });
  function file(name, text) {
    writeFileSync(join(folder, name), text);
    return join(folder, name);
  }
  return {folder, pictures, file, visit: (address, width) => open(browser, address, width)};
}

/** Starts `ulam explore`, and gives its address and a way to stop it that tells its exit status. */
export async function explore(...words) {
  const server = spawn(ULAM, ["explore", ...words], {cwd: ROOT, stdio: ["ignore", "pipe", "inherit"]});
  const ended = once(server, "exit");
  let printed = "";
  for await (const chunk of server.stdout.iterator({destroyOnReturn: false})) {
    if (/http:\S+\n/.test(printed += chunk)) break;
  }
  const stop = async () => {
    server.kill("SIGINT");
    return (await ended)[0];
  };
  return {address: printed.match(/http:\S+/)[0], stop};
}

/** Does something in the explorer, and waits until it has drawn the result. */
export async function redrawn(page, action) {
  await page.evaluate(() => { window.next = new Promise(done => document.addEventListener("redrawn", () => done(), {once: true})); });
  await action();
  await page.evaluate(() => window.next);
}
