// Draws the first page of a PDF with pdf.js, the viewer of Firefox, and prints its text.
// Usage: node pdfjs.mjs <folder of pdfjs-dist> <PDF to read> <PNG to write> <dpi>
import { readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { pathToFileURL } from "node:url";

// This is all that pdf.js misses in Node 18, which Debian 12 has.
process.getBuiltinModule ??= createRequire(import.meta.url);

const [packageFolder, pdfPath, pngPath, dpi] = process.argv.slice(2);
const pdfjs = await import(pathToFileURL(join(packageFolder, "legacy/build/pdf.mjs")));

const data = new Uint8Array(readFileSync(pdfPath));
const pdf = await pdfjs.getDocument({ data, verbosity: pdfjs.VerbosityLevel.ERRORS }).promise;
const page = await pdf.getPage(1);

const viewport = page.getViewport({ scale: Number(dpi) / 72 });
const { canvas, context } = pdf.canvasFactory.create(Math.ceil(viewport.width), Math.ceil(viewport.height));
await page.render({ canvasContext: context, viewport }).promise;
writeFileSync(pngPath, canvas.toBuffer("image/png"));

const { items } = await page.getTextContent({ disableNormalization: true });
process.stdout.write(items.map((item) => item.str + (item.hasEOL ? "\n" : "")).join(""));
