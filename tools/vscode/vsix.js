// A .vsix is a zip of the extension's files and two that describe them. Microsoft's own packer,
// vsce, does not run on Debian 12's Node.
import { zipSync } from "fflate";

const XML = '<?xml version="1.0" encoding="utf-8"?>';

const CONTENT_TYPES = `${XML}
<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">
  <Default Extension=".js" ContentType="application/javascript"/>
  <Default Extension=".json" ContentType="application/json"/>
  <Default Extension=".md" ContentType="text/markdown"/>
  <Default Extension=".txt" ContentType="text/plain"/>
  <Default Extension=".vsixmanifest" ContentType="text/xml"/>
</Types>
`;

/** @typedef {{ name: string, publisher: string, version: string }} Identity */

/** @param {Identity} identity */
const packageManifest = ({ name, publisher, version }) => `${XML}
<PackageManifest Version="2.0.0" xmlns="http://schemas.microsoft.com/developer/vsx-schema/2011">
  <Metadata>
    <Identity Language="en-US" Id="${name}" Version="${version}" Publisher="${publisher}"/>
    <DisplayName>${name}</DisplayName>
  </Metadata>
  <Installation><InstallationTarget Id="Microsoft.VisualStudio.Code"/></Installation>
  <Dependencies/>
  <Assets>
    <Asset Type="Microsoft.VisualStudio.Code.Manifest" Path="extension/package.json" Addressable="true"/>
  </Assets>
</PackageManifest>
`;

/**
 * @param {Identity} identity
 * @param {Record<string, string>} files The text of each, by its path.
 */
export function vsix(identity, files) {
    const entries = [
        ["[Content_Types].xml", CONTENT_TYPES],
        ["extension.vsixmanifest", packageManifest(identity)],
        ...Object.entries(files).map(([path, text]) => [`extension/${path}`, text]),
    ];
    return zipSync(Object.fromEntries(entries.map(([path, text]) => [path, Buffer.from(text)])));
}
