// On a static site, pages that repeat what others say come compressed, many to a file. This shows one of them.
"use strict";
async function unpack(packed) {
  const bytes = Uint8Array.from(atob(packed), (letter) => letter.charCodeAt(0));
  const pages = await new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"))).json();
  const page = pages[document.documentElement.dataset.page];
  document.open();
  document.write(page);
  document.close();
}
