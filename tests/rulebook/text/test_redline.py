import pytest
from msgspec.structs import replace

from rulebook.text.articles import articles
from rulebook.text.companions import revisions
from rulebook.text.data_files import DataError
from rulebook.text.redline import redline
from rulebook.text.schema import Edit, Text


def version(number, language, without):
    lines = redline(revisions()[number], language)
    texts = ("".join(run.text for run in line.words if run.change != without) for line in lines)
    return [text for text in texts if text]


@pytest.mark.parametrize("language", ["en", "fr"])
@pytest.mark.parametrize("number", revisions())
def test_without_its_removals_a_redline_is_the_article(number, language):
    expected = [provision.words(language) for provision in articles()[number].provisions]
    assert version(number, language, without="removed") == expected


@pytest.mark.parametrize(
    ("number", "had", "lacked"),
    [
        ("6.102B", "article 6820", "top-of-the-book"),
        ("6.116", "daily price limits", "6.115"),
        ("6369", "Fill-and-kill", "While-connected"),
    ],
)
def test_without_its_additions_it_is_the_earlier_version(number, had, lacked):
    earlier = " ".join(version(number, "en", without="added"))
    assert had in earlier
    assert lacked not in earlier


@pytest.mark.parametrize("revision", revisions().values(), ids=revisions())
def test_a_revision_names_only_provisions_that_exist(revision):
    named = {*revision.added, *revision.earlier_markers}
    named |= {edit.at for edit in revision.edits} | {each.after for each in revision.removals}
    assert named <= {
        provision.paragraph.at for provision in articles()[revision.article].provisions
    }


def test_an_edit_left_behind_by_a_rewording_is_an_error():
    stale = replace(revisions()["6.116"], edits=(Edit("a", Text("gone", "parti")),))
    with pytest.raises(DataError, match="'gone' is not at a"):
        list(redline(stale, "en"))
