// scripts/build.js makes assets.js from runtime-c/ and templates/.
export const RUNTIME: Readonly<Record<string, string>>;
export const TEMPLATES: Readonly<Record<string, TemplateSpecification>>;
