"""The rulebook's released names that have since moved. They work, with a warning."""

from rulebook.compat.finder import OldNames

MODULES = {
    "rulebook.articles": "rulebook.text.articles",
    "rulebook.companions": "rulebook.text.companions",
    "rulebook.due_dates": "rulebook.tables.due_dates",
    "rulebook.files": "rulebook.text.data_files",
    "rulebook.grids": "rulebook.tables.grids",
    "rulebook.layout": "rulebook.pages.layout",
    "rulebook.links": "rulebook.pages.links",
    "rulebook.official": "rulebook.text.official",
    "rulebook.product_sheets": "rulebook.tables.product_sheets",
    "rulebook.products": "rulebook.tables.products",
    "rulebook.redline": "rulebook.text.redline",
    "rulebook.schema": "rulebook.text.schema",
    "rulebook.search": "rulebook.search.index",
    "rulebook.table_wording": "rulebook.tables.wording",
    "rulebook.tables": "rulebook.tables.figures",
    "rulebook.typography": "rulebook.text.typography",
    "rulebook.words": "rulebook.text.words",
}

TYPE_VARIABLE = "rulebook.compat.type_variables:One"

NAMES = {
    "rulebook.files": {"Shape": TYPE_VARIABLE},
    "rulebook.grids": {"Table": "WordedTable"},
    "rulebook.importing.lines": {"Line": "SourceLine"},
    "rulebook.layout": {"Example": "ExampleSlot", "Row": "ProvisionRow"},
    "rulebook.product_sheets": {"Extract": "TableExtract", "Sheet": "ProductSheet"},
    "rulebook.redline": {"Line": "RedlinedParagraph"},
    "rulebook.schema": {"Record": "DataRecord"},
    "rulebook.search": {"Entry": "SearchEntry"},
    "rulebook.tables": {"Row": "ProductRow", "RowKind": TYPE_VARIABLE},
}

OLD_NAMES = OldNames(MODULES, NAMES)
