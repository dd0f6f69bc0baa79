// The playground's part of build.sh: "build", or "serve [PORT]".

import { bundle } from './bundle.js';
import { serve } from './server.js';

const folder = 'dist/playground';
const [action, port = '8000'] = process.argv.slice(2);

await bundle(folder);
if (action === 'serve') {
  try {
    console.log(`The playground is at ${(await serve(folder, Number(port))).url}`);
  } catch (error) {
    console.error(`Cannot serve on port ${port}; name another, as in ./build.sh serve 8080. ${String(error)}`);
    process.exitCode = 1;
  }
}
