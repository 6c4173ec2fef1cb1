import { expect, onTestFinished } from "vitest";
import { startServer } from "./servers.js";

/** Opens the studio's page. Any script error, or request to another address, fails the test. */
export async function openStudio(browser, cwd, args = [], { cli, ...context } = {}) {
  const server = await startServer(cwd, ["studio", ...args], { cli });
  const page = await browser.newPage({
    viewport: { width: 1360, height: 820 },
    permissions: ["clipboard-read", "clipboard-write"],
    ...context,
  });
  const faults = [];
  page.on("pageerror", (error) => faults.push(error.message));
  page.on("request", (request) => request.url().startsWith(server.address) || faults.push(request.url()));
  onTestFinished(async () => {
    await Promise.all([page.close(), server.stop()]);
    expect(faults).toEqual([]);
  });
  await page.goto(server.address);
  const settled = async () => {
    await page.waitForSelector("#inspector[aria-busy=false]");
    await page.waitForSelector("[aria-busy=true]", { state: "detached" });
  };
  await settled();
  return {
    server,
    page,
    settled,
    async set(values) {
      for (const [name, value] of Object.entries(values)) {
        const field = page.locator(`[name="${name}"]`);
        if (typeof value === "boolean") await field.setChecked(value);
        else if (await field.evaluate(({ tagName }) => tagName === "SELECT")) await field.selectOption(value);
        else await field.fill(value);
      }
      await settled();
    },
    pixels: (selector = "#display") =>
      page.locator(selector).evaluate((canvas) => {
        const { data, width, height } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
        const at = (x, y) => (data[4 * (y * width + x) + 1] > 127 ? "#" : ".");
        return Array.from({ length: height }, (_, y) => Array.from({ length: width }, (_, x) => at(x, y)).join(""));
      }),
    async copied(button) {
      await page.getByRole("button", { name: button }).click();
      return page.evaluate(() => navigator.clipboard.readText());
    },
  };
}
