// scripts/build.js makes assets.js from templates/.
export const TEMPLATES: Readonly<Record<string, TemplateSpecification>>;
