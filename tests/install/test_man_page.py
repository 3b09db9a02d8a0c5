"""The installed man page, against the program's own help."""

import re

import pytest
from installed import shell


@pytest.fixture(scope="module")
def page(cmake_prefix):
    return cmake_prefix / "share/man/man1/topocad.1"


@pytest.fixture(scope="module")
def commands(cmake_prefix):
    return set(re.findall(r"^  topocad ([a-z]+)", shell("bin/topocad --help", cmake_prefix), re.M))


def section(page, title):
    return page.read_text().replace("\\-", "-").split(f".SH {title}\n")[1].split("\n.SH")[0]


def tags(text):
    return re.findall(r"^\.TP\n\.BI? (.*)", text, re.M)


def test_it_formats_without_warnings(page):
    assert shell(f"groff -man -Tutf8 -ww -z '{page}' 2>&1", page.parent) == ""


def test_it_describes_every_command(page, commands):
    assert set(tags(section(page, "COMMANDS"))) == commands
    assert set(re.findall(r"topocad ([a-z]+)", section(page, "SYNOPSIS"))) == commands


def test_it_gives_each_command_just_the_options_that_it_takes(page, commands, cmake_prefix):
    described = {command: set() for command in commands}
    for group in section(page, "OPTIONS").split(".SS ")[1:]:
        for command in re.search(r"\((.*)\)", group)[1].split(", "):
            described[command].update(re.findall(r"(?<!\w)--?[a-z][a-z-]*", " ".join(tags(group))))
    for command, options in described.items():
        taken = shell(f"bin/topocad {command} --help", cmake_prefix)
        assert options == set(re.findall(r"^  (-\S+)", taken, re.M)), command
