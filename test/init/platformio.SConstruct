# Stands in for PlatformIO: its order of work, and the few methods that it adds to SCons.
import configparser
import os

env = DefaultEnvironment(ENV=os.environ, PROJECT_DIR=os.getcwd(), PROJECT_SRC_DIR=os.path.abspath("src"), BUILD_DIR=os.path.abspath(".pio/build"))
objects = []


def build_sources(env, variant, folder):
    for root, _, names in os.walk(folder):
        for name in sorted(names):
            if name.endswith(".c"):
                objects.append(env.Object(os.path.join(variant, name + ".o"), os.path.join(root, name)))


env.AddMethod(build_sources, "BuildSources")
env.AddMethod(lambda env: env.GetOption("clean"), "IsCleanTarget")
env.AddMethod(lambda env: "idedata" in COMMAND_LINE_TARGETS, "IsIntegrationDump")

ini = configparser.ConfigParser(inline_comment_prefixes=";")
ini.read("platformio.ini")
for script in ini["env"]["extra_scripts"].replace(", ", "\n").split():
    SConscript(script.removeprefix("pre:"), exports="env")

if env.IsIntegrationDump():
    print("includes:", env.get("CPPPATH"))
    Exit(0)
env.BuildSources("$BUILD_DIR/src", env.subst("$PROJECT_SRC_DIR"))
env.Program("$BUILD_DIR/program", objects)
