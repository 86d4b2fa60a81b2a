// Packs the built extension: `node pack.js [FILE]`. A .vsix is a zip with two files that describe it.
// It is written here because vsce needs Node 22, and would add its many packages to every install.
import { readFileSync, writeFileSync } from "node:fs";
import { posix, resolve } from "node:path";
import { strToU8, zipSync } from "fflate";

const read = (path) => readFileSync(new URL(path, import.meta.url));
const escaped = (text) => text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);

const { scripts, devDependencies, type, ...manifest } = JSON.parse(read("package.json"));
const { name, version, publisher, displayName, description, categories, engines, main, contributes } =
  manifest;

const vsixManifest = `<?xml version="1.0" encoding="utf-8"?>
<PackageManifest Version="2.0.0" xmlns="http://schemas.microsoft.com/developer/vsx-schema/2011">
  <Metadata>
    <Identity Language="en-US" Id="${name}" Version="${version}" Publisher="${publisher}"/>
    <DisplayName>${escaped(displayName)}</DisplayName>
    <Description xml:space="preserve">${escaped(description)}</Description>
    <Categories>${escaped(categories.join())}</Categories>
    <Properties>
      <Property Id="Microsoft.VisualStudio.Code.Engine" Value="${escaped(engines.vscode)}"/>
      <Property Id="Microsoft.VisualStudio.Code.ExtensionKind" Value="workspace"/>
    </Properties>
    <License>extension/LICENSE.txt</License>
  </Metadata>
  <Installation>
    <InstallationTarget Id="Microsoft.VisualStudio.Code"/>
  </Installation>
  <Dependencies/>
  <Assets>
    <Asset Type="Microsoft.VisualStudio.Code.Manifest" Path="extension/package.json" Addressable="true"/>
    <Asset Type="Microsoft.VisualStudio.Services.Content.Details" Path="extension/README.md" Addressable="true"/>
    <Asset Type="Microsoft.VisualStudio.Services.Content.License" Path="extension/LICENSE.txt" Addressable="true"/>
  </Assets>
</PackageManifest>
`;

const contentTypes = `<?xml version="1.0" encoding="utf-8"?>
<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">
  <Default Extension=".cjs" ContentType="application/javascript"/>
  <Default Extension=".json" ContentType="application/json"/>
  <Default Extension=".md" ContentType="text/markdown"/>
  <Default Extension=".txt" ContentType="text/plain"/>
  <Default Extension=".vsixmanifest" ContentType="text/xml"/>
</Types>
`;

const copied = [
  "README.md",
  main,
  "dist/NOTICES.txt",
  ...contributes.languages.map(({ configuration }) => configuration),
  ...contributes.grammars.map(({ path }) => path),
];

const target = resolve(process.argv[2] ?? "pun.vsix");
writeFileSync(
  target,
  zipSync({
    "extension.vsixmanifest": strToU8(vsixManifest),
    "[Content_Types].xml": strToU8(contentTypes),
    "extension/package.json": strToU8(JSON.stringify(manifest, null, 2)),
    "extension/LICENSE.txt": read("../../LICENSE"),
    ...Object.fromEntries(copied.map((path) => [posix.join("extension", path), read(path)])),
  }),
);
console.log(target);
