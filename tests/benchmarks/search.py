"""Scores the rulebook's search on a file of questions, and times it.

    python -m tests.benchmarks.search QUESTIONS.tsv [--misses]

After its heading, each row is a language, a query, and a pattern that one of the first three
addresses must match.
"""

import argparse
import os
import re
import statistics
import time
from pathlib import Path

import django


def read_questions(path):
    return [line.split("\t")[:3] for line in path.read_text("utf-8").splitlines()[1:] if line]


def first_three(client, language, query):
    page = client.get(f"/{language}/rules/", {"q": query}).text
    return re.findall(r'<li>\s*<a href="([^"]+)"', page.partition('<ol class="hits">')[2])[:3]


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("questions", type=Path)
    parser.add_argument("--misses", action="store_true", help="show the questions that failed")
    options = parser.parse_args()
    os.environ.setdefault("DJANGO_SETTINGS_MODULE", "tests.settings")
    django.setup()
    from django.test import Client

    client, questions = Client(SERVER_NAME="localhost"), read_questions(options.questions)
    for language in ("en", "fr"):
        first_three(client, language, "order")  # builds the index
    found, times = 0, []
    for language, query, pattern in questions:
        start = time.process_time()
        addresses = first_three(client, language, query)
        times.append(1000 * (time.process_time() - start))
        if any(re.search(pattern, address) for address in addresses):
            found += 1
        elif options.misses:
            print(query, pattern, *addresses, sep="\n    ")
    print(f"{found} of {len(questions)} in the first three ({found / len(questions):.1%})")
    print(f"Processor time for a page: median {statistics.median(times):.0f} ms, ", end="")
    print(f"longest {max(times):.0f} ms")


if __name__ == "__main__":
    main()
