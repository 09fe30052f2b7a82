// The build is one HTML file with everything in it, so that it opens from disk and can serve as the CLI's report.
import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { licencesOf } from "../../tooling/scripts/licences.js";

/** The browser itself then refuses every request, so no file can leave the page. */
const POLICY =
  "default-src 'none'; script-src 'unsafe-inline' 'wasm-unsafe-eval'; worker-src blob:; style-src 'unsafe-inline'; img-src data: blob:; form-action 'none'; base-uri 'none'";

/** `import text from "file?packed"` gives the file gzipped, in base64. */
const packed = () => ({
  name: "packed",
  enforce: "pre",
  async resolveId(id, importer) {
    if (id.endsWith("?packed")) return `\0${(await this.resolve(id.slice(0, -7), importer)).id}.packed`;
  },
  load(id) {
    if (id.endsWith(".packed"))
      return `export default "${gzipSync(readFileSync(id.slice(1, -7)), { level: 9 }).toString("base64")}";`;
  },
});

/** The files in the page and in its worker. */
const bundled = [];
const tally = () => ({ name: "tally", renderChunk: (_, { moduleIds }) => void bundled.push(...moduleIds) });

const onePage = () => ({
  name: "one-page",
  enforce: "post",
  generateBundle(_, bundle) {
    const take = (ending) => {
      const [name, { code, source }] = Object.entries(bundle).find(([each]) => each.endsWith(ending));
      delete bundle[name];
      return code ?? source;
    };
    const script = take(".js").replace(/<(?=\/?script|!--)/gi, "\\x3c");
    take(".wasm"); // HiGHS names its own file, but is handed the packed copy
    const page = bundle["index.html"];
    page.source = page.source
      .replace(
        /<script type="module".*?<\/script>/,
        `<meta http-equiv="Content-Security-Policy" content="${POLICY}" />`,
      )
      .replace(/<link rel="stylesheet".*?>/, () => `<style>${take(".css")}</style>`)
      .replace(
        "</body>",
        () => `<script type="module">${script}</script><!--\n${licencesOf(bundled).replaceAll("--", "- ")}--></body>`,
      );
  },
});

const output = { codeSplitting: false };

export default {
  plugins: [packed(), tally(), onePage()],
  worker: { plugins: () => [packed(), tally()], rolldownOptions: { output } },
  build: { modulePreload: false, chunkSizeWarningLimit: 5000, rolldownOptions: { output } },
};
