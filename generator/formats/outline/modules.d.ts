declare module "lv_font_conv/lib/freetype/build/ft_render.js" {
  export default function instantiate(): Promise<unknown>;
}
