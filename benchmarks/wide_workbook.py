"""The wide workbook: a row for each of 200 products, in plain Excel so that POI can compute it too."""
from __future__ import annotations

import zipfile
from dataclasses import dataclass
from pathlib import Path

TIERS = [(0, 0.0), (800, 0.02), (1200, 0.05), (1600, 0.08)]  # from this many units, this discount
MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main"
OFFICE = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
PACKAGE = "http://schemas.openxmlformats.org/package/2006"


@dataclass(frozen=True)
class Product:
    demand: float
    spread: float
    capacity: float
    price: float
    cost: float
    fixed: float


PRODUCTS = [Product(demand=600 + 7 * (k * 37 % 140), spread=90 + k % 11 * 15, capacity=1100 + k % 7 * 110,
                    price=20 + k % 13, cost=11 + k % 5, fixed=5000 + k % 17 * 400) for k in range(200)]
FIRST = 6
LAST = FIRST + len(PRODUCTS) - 1
OUTPUTS = {"Plan!B2": "profit", "Plan!B3": "revenue", "Plan!B4": "losers"}


def rows() -> dict[int, list[str | float | None]]:
    sheet: dict[int, list[str | float | None]] = {
        1: ["Market", "=NORMINV(RAND(),1,0.1)"],
        2: ["Profit", f"=SUM(L{FIRST}:L{LAST})"],
        3: ["Revenue", f"=SUM(J{FIRST}:J{LAST})"],
        4: ["Products at a loss", f'=COUNTIF(L{FIRST}:L{LAST},"<0")'],
    }
    for row, tier in enumerate(TIERS, 1):
        sheet[row] += [None, *tier]
    for r, p in enumerate(PRODUCTS, FIRST):
        sheet[r] = [p.demand, p.spread, p.capacity, p.price, p.cost, p.fixed,
                    f"=MAX(0,NORMINV(RAND(),A{r},B{r})*$B$1)",
                    f"=MIN(G{r},C{r})",
                    f"=VLOOKUP(H{r},$D$1:$E${len(TIERS)},2)",
                    f"=H{r}*D{r}*(1-I{r})",
                    f"=H{r}*E{r}*(0.9+0.2*RAND())+IF(G{r}>C{r},2*(G{r}-C{r}),0)",
                    f"=J{r}-K{r}-F{r}"]
    return sheet


def cell(address: str, content: str | float) -> str:
    if not isinstance(content, str):
        return f'<c r="{address}"><v>{content}</v></c>'
    if content.startswith("="):
        return f'<c r="{address}"><f>{content[1:].replace("<", "&lt;")}</f></c>'
    return f'<c r="{address}" t="inlineStr"><is><t>{content}</t></is></c>'


def write(file: Path) -> Path:
    data = "".join(f'<row r="{r}">' + "".join(cell(f"{chr(65 + c)}{r}", content) for c, content in enumerate(row)
                                              if content is not None) + "</row>" for r, row in rows().items())
    sheet_type = "application/vnd.openxmlformats-officedocument.spreadsheetml"
    link = f'<Relationships xmlns="{PACKAGE}/relationships"><Relationship Id="r1" Type="{OFFICE}/%s" Target="%s"/></Relationships>'
    with zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED) as book:
        book.writestr("[Content_Types].xml",
                      f'<Types xmlns="{PACKAGE}/content-types">'
                      '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>'
                      f'<Override PartName="/xl/workbook.xml" ContentType="{sheet_type}.sheet.main+xml"/>'
                      f'<Override PartName="/xl/worksheets/sheet1.xml" ContentType="{sheet_type}.worksheet+xml"/></Types>')
        book.writestr("_rels/.rels", link % ("officeDocument", "xl/workbook.xml"))
        book.writestr("xl/_rels/workbook.xml.rels", link % ("worksheet", "worksheets/sheet1.xml"))
        book.writestr("xl/workbook.xml", f'<workbook xmlns="{MAIN}" xmlns:r="{OFFICE}">'
                                         '<sheets><sheet name="Plan" sheetId="1" r:id="r1"/></sheets></workbook>')
        book.writestr("xl/worksheets/sheet1.xml", f'<worksheet xmlns="{MAIN}"><sheetData>{data}</sheetData></worksheet>')
    return file
