import { execaSync } from "execa";
import { chromium } from "playwright-core";

export function launchBrowser() {
  const executablePath = execaSync("sh", ["-c", "command -v chromium"]).stdout;
  return chromium.launch({ executablePath, args: ["--disable-background-networking", "--disable-component-update"] });
}
