// Firefox and WebKitGTK as Debian has them. Playwright drives only builds of its own, so these are
// driven by the WebDriver standard.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import { findProgram, patience } from "./support.js";

const elementKey = "element-6066-11e4-a52e-4f735466cecf";

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

/** Tries `attempt` until it gives something true, and returns that. */
export async function eventually(what, attempt) {
  let cause;
  for (const end = Date.now() + patience; Date.now() < end; await sleep(100)) {
    try {
      const found = await attempt();
      if (found) return found;
    } catch (error) {
      cause = error;
    }
  }
  throw new Error(`gave up waiting for ${what}`, { cause });
}

/** For each browser, the command that starts its driver, and what the driver is asked for. */
export const drivers = {
  Firefox: (port, home) => ({
    command: ["geckodriver", `--port=${port}`, "--websocket-port=0", `--profile-root=${home}`],
    capabilities: {
      "moz:firefoxOptions": {
        binary: findProgram("firefox-esr"),
        args: ["-headless", "-width=1280", "-height=800"],
        prefs: {
          "network.dns.disabled": true,
          "browser.download.folderList": 2,
          "browser.download.dir": home,
          "browser.download.alwaysOpenPanel": false,
        },
      },
    },
  }),
  WebKit: (port) => ({
    command: ["xvfb-run", "--auto-servernum", "WebKitWebDriver", `--port=${port}`],
    capabilities: {},
  }),
};

export class Browser {
  /** It keeps its files in `home`, and ends with `test`. */
  static async start(test, name, home) {
    const port = await freePort();
    const { command, capabilities } = drivers[name](port, home);
    const env = { ...process.env, HOME: home, WEBKIT_DISABLE_COMPOSITING_MODE: "1" };
    const driver = spawn(command[0], command.slice(1), { env, stdio: "ignore", detached: true });
    const browser = new Browser(`http://127.0.0.1:${port}`);
    test.after(async () => {
      await browser.call("", undefined, "DELETE").catch(() => {});
      process.kill(-driver.pid);
    });
    await eventually(command[0], () => browser.call("/status", undefined, "GET"));
    const session = await browser.call("/session", { capabilities: { alwaysMatch: capabilities } });
    browser.address += `/session/${session.sessionId}`;
    return browser;
  }

  constructor(address) {
    this.address = address;
  }

  async call(path, body, method = "POST") {
    const response = await fetch(this.address + path, {
      method,
      headers: { "content-type": "application/json" },
      body: JSON.stringify(body),
    });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${path}: ${value.error}: ${value.message}`);
    return value;
  }

  async open(url) {
    await this.call("/url", { url: "about:blank" });
    await this.call("/url", { url });
  }

  evaluate(action, ...args) {
    return this.call("/execute/sync", { script: `return (${action})(...arguments)`, args });
  }

  currentTab() {
    return this.call("/window", undefined, "GET");
  }

  async newTab() {
    await this.switchTo((await this.call("/window/new", { type: "tab" })).handle);
  }

  switchTo(handle) {
    return this.call("/window", { handle });
  }

  enterFrame() {
    return eventually("the frame", async () => (await this.call("/frame", { id: 0 })) === null);
  }

  /** Clicks the button with that text inside `where`. */
  click(where, text) {
    const find = (selector, label) =>
      [...document.querySelectorAll(`${selector} button`)].find(
        (button) => button.textContent.trim() === label,
      );
    return eventually(`the button ${text}`, async () => {
      const button = await this.evaluate(find, where, text);
      return button && (await this.call(`/element/${button[elementKey]}/click`, {})) === null;
    });
  }

  async sees(where, pattern) {
    const textOf = (selector) => {
      const element = document.querySelector(selector);
      return element?.value ?? element?.textContent ?? "";
    };
    await eventually(`${pattern} in ${where}`, async () => {
      const text = await this.evaluate(textOf, where);
      if (!pattern.test(text)) throw new Error(`it has “${text}”`);
      return true;
    });
  }
}
