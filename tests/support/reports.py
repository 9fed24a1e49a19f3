"""Read a report back."""

from contextlib import closing
from pathlib import Path

import openpyxl
from pypdf import PdfReader


def text_of(path):
    if path.endswith(".pdf"):
        return " ".join(page.extract_text() for page in PdfReader(path).pages)
    if path.endswith(".xlsx"):
        with closing(openpyxl.load_workbook(path, read_only=True)) as book:
            return " ".join(str(cell) for sheet in book for row in sheet.values for cell in row)
    return Path(path).read_text(encoding="utf-8")
