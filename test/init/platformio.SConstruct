# A mock of PlatformIO: its order of work, and the few methods that it adds to SCons.
import configparser
import glob
import os
import re

ini = configparser.ConfigParser(inline_comment_prefixes=";#")
ini.read("platformio.ini")
sources = os.path.abspath(ini.get("platformio", "src_dir", fallback="src"))
env = DefaultEnvironment(ENV=os.environ, PROJECT_DIR=os.getcwd(), PROJECT_SRC_DIR=sources, BUILD_DIR=os.path.abspath(".pio/build"))
objects, middlewares = [], []


def build_sources(env, variant, folder, rules=("+<**/*>",)):
    names = set()
    for sign, pattern in re.findall(r"([+-])<(.*?)>", " ".join(rules)):
        found = set(glob.glob(pattern, root_dir=folder, recursive=True))
        names = names | found if sign == "+" else names - found
    for name in sorted(name for name in names if name.endswith(".c")):
        node = env.File(os.path.join(folder, name))
        if all(keep(node) for keep in middlewares):
            objects.append(env.Object(os.path.join(variant, name + ".o"), node))


env.AddMethod(build_sources, "BuildSources")
env.AddMethod(lambda env, callback: middlewares.append(callback), "AddBuildMiddleware")
env.AddMethod(lambda env, name, default: default, "GetProjectOption")
env.AddMethod(lambda env: env.GetOption("clean"), "IsCleanTarget")
env.AddMethod(lambda env: "idedata" in COMMAND_LINE_TARGETS, "IsIntegrationDump")

for script in ini["env"]["extra_scripts"].replace(", ", "\n").split():
    SConscript(script.removeprefix("pre:"), exports="env")

if env.IsIntegrationDump():
    print("includes:", env.get("CPPPATH"))
    Exit(0)
env.BuildSources("$BUILD_DIR/src", sources, [ini["env:native"].get("build_src_filter", "+<**/*>")])
env.Program("$BUILD_DIR/program", objects)
