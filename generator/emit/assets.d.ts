// scripts/build.js makes assets.js from package.json, runtime-c/ and templates/.
export const VERSION: string;
export const RUNTIME: Readonly<Record<string, string>>;
export const TEMPLATES: Readonly<Record<string, TemplateSpecification>>;
