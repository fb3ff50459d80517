// picture.js SITE FILE: photographs the page with the example course, for scripts/guide-pictures.
import { launchChromium, serveFolder } from "./support.js";

const [folder, path] = process.argv.slice(2);
const site = await serveFolder(folder);
const browser = await launchChromium();
const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
await page.goto(`${site.address}#open=week4`);
await page.waitForSelector("[role=status][data-status=incomplete]");
await page.keyboard.type("andL\nandR\nid\n");
await page.getByRole("button", { name: "Understood" }).click();
await page.mouse.move(1279, 400);
await page.waitForTimeout(2000);
await page.screenshot({ path });
await browser.close();
site.close();
