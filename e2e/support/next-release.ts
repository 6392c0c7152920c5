import { cpSync, readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';

/** Derives another release from a build: it has another name, and none of the first one's scripts. */
export function writeNextRelease(build: string, folder: string): void {
  cpSync(build, folder, { recursive: true });
  const release = /name="release" content="(\w+)"/.exec(readFileSync(`${build}/index.html`, 'utf8'))?.[1] as string;
  const scripts = readdirSync(`${build}/assets`).filter((file) => file.endsWith('.js'));
  for (const file of ['index.html', 'sw.js', ...scripts.map((script) => `assets/${script}`)]) {
    let text = readFileSync(`${build}/${file}`, 'utf8').replaceAll(release, 'second-release');
    for (const script of scripts) text = text.replaceAll(script, script.replace(/\.js$/, '.2.js'));
    writeFileSync(`${folder}/${file}`, text);
    if (file.startsWith('assets/')) renameSync(`${folder}/${file}`, `${folder}/${file.replace(/\.js$/, '.2.js')}`);
  }
}
