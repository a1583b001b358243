"""A user's own folder of bearings."""

import re

import pytest

from reviewer.catalog.bearings import Catalog, CatalogError, DesignationError, Flag

HEADER = "designation,type,bore,outer_diameter,width,dynamic_rating,static_rating,flags\n"
ROW = "6205,deep_groove_ball,25,52,15,14800,7800,\n"


def folder(tmp_path, text, maker="Acme", encoding="utf-8"):
    (tmp_path / maker).mkdir(exist_ok=True)
    (tmp_path / maker / "balls.csv").write_bytes(text.encode(encoding))
    return tmp_path


def test_found_like_any_other(tmp_path):
    catalog = Catalog([folder(tmp_path, HEADER + ROW.strip() + "static_rating doubtful: From a poor copy.\n")])
    found = catalog.find("acme 6205 c3")
    assert (found.maker, found.dynamic_rating, found.facts["clearance"]) == ("Acme", 14800, "C3")
    assert found.flags == (Flag("static_rating", "doubtful", "From a poor copy."),)
    assert [bearing.designation for bearing in catalog.bearings("deep_groove_ball")] == ["6205"]
    with pytest.raises(DesignationError, match="two seals"):
        catalog.find("6205-2RS")


def test_the_makers_folder_itself_may_be_given_and_twice(tmp_path):
    folder(tmp_path, HEADER + ROW)
    assert Catalog([tmp_path / "Acme", tmp_path]).find("6205").maker == "Acme"


@pytest.mark.parametrize(("separator", "encoding"), [(";", "utf-8-sig"), ("\t", "utf-16")])
def test_as_a_spreadsheet_saves_it(tmp_path, separator, encoding):
    text = "designation;type;bore;stainless;;\r\n;;;\r\nR 8; deep_groove_ball;12,7;TRUE;;\r\n"
    text = text if separator == ";" else text.replace(";", "\t").replace(",", ".")
    found = Catalog([folder(tmp_path, text, encoding=encoding)]).find("R8")
    assert (found.bore, found.facts["stainless"]) == (12.7, True)


@pytest.mark.parametrize(
    "text",
    [
        "sep=,\nOur stock, by designation and size\n"
        'DESIGNATION,Type,Bore,# Price,Dynamic Rating\nR8,Deep groove ball,12.7,4,"5,100"',
        "Type\tBore\tdynamic-rating\tDesignation\r\ndeep_groove_ball\t12,7\t5\u00a0100\tR8\r\n",
    ],
)
def test_as_people_type_it(tmp_path, text):
    found = Catalog([folder(tmp_path, text)]).find("R8")
    assert (found.type, found.bore, found.dynamic_rating) == ("deep_groove_ball", 12.7, 5100)


def test_adding_to_a_shipped_maker(tmp_path):
    catalog = Catalog([folder(tmp_path, HEADER + "CF 101,cam_follower,101,200,50,,,\n", "iko")])
    assert [catalog.find(name, "IKO").bore for name in ("CF101", "CF10-1")] == [101, 10]


def test_a_designation_shared_with_a_shipped_maker_needs_the_maker(tmp_path):
    catalog = Catalog([folder(tmp_path, HEADER + "HK2020,drawn_cup,20,26,20,12000,20000,\n", "ina")])
    assert catalog.find("INA HK2020").dynamic_rating == 12000
    with pytest.raises(DesignationError, match="JTEKT and INA"):
        catalog.find("HK2020")


def test_a_folder_named_like_a_series_hides_nothing(tmp_path):
    catalog = Catalog([folder(tmp_path, HEADER + ROW.replace("6205", "TLA-1"), "tla")])
    assert [catalog.find(name).maker for name in ("TLA 2020 Z", "TLA-1")] == ["IKO", "tla"]


@pytest.mark.parametrize(
    ("text", "line", "column", "advice"),
    [
        (HEADER.replace("dynamic_rating", "Dynamic ratng") + ROW, 1, "Dynamic ratng", "mean dynamic_rating"),
        (HEADER.replace("flags", "Shelf") + ROW, 1, "Shelf", "begin it with #"),
        (
            "Our stock\n\ndesignation;type;bore;limiting_speed\nA;thrust_ball;25;18.000",
            4,
            "limiting_speed",
            "thousands",
        ),
        ("designation;type;bore;fatigue_limit\nA;thrust_ball;25;1,200", 2, "fatigue_limit", "thousands"),
        (HEADER.replace("static_rating", "C0") + ROW, 1, "C0", "mean static_rating"),
        (HEADER.replace("width", "bore") + ROW, 1, "bore", "twice"),
        ("designation,bore\n6205,25\n", 1, "type", "missing"),
        ("", 1, "designation", "missing"),
        (HEADER + ROW.replace("14800", "14.8 kN"), 2, "dynamic_rating", "bare figure in N"),
        (HEADER + ROW.replace("14800", "14.8"), 2, "dynamic_rating", "not kN"),
        (HEADER + ROW.replace("14800", "nan"), 2, "dynamic_rating", "not a number"),
        (HEADER + ROW.replace("7800", "-7800"), 2, "static_rating", "above 0"),
        (HEADER + ROW.replace("25,52", "52,25"), 2, "bore", "not below"),
        (HEADER + ROW.replace("deep_groove_ball", "ball"), 2, "type", "deep_groove_ball"),
        (HEADER + ROW.replace("6205", ""), 2, "designation", "empty"),
        (HEADER + ROW.replace("\n", "unsure\n"), 2, "flags", "doubtful, inferred or lost"),
        (HEADER + ROW.replace("\n", ",1\n"), 2, "", "more cells"),
        (HEADER + '"6205' + ROW, 2, "", "quotes"),
        (HEADER + ROW + "\n" + ROW, 4, "designation", "already listed in balls.csv, line 2"),
    ],
)
def test_faults_name_the_file_line_and_column(tmp_path, text, line, column, advice):
    with pytest.raises(CatalogError) as caught:
        Catalog([folder(tmp_path, text)])
    assert (caught.value.line, caught.value.column) == (line, column)
    assert re.search(rf"balls\.csv:{line}: .*{advice}", str(caught.value))


def test_a_shipped_bearing_is_not_replaced(tmp_path):
    with pytest.raises(CatalogError, match="already listed in drawn-cups"):
        Catalog([folder(tmp_path, HEADER + "HK 2020,drawn_cup,20,26,20,99000,99000,\n", "Koyo")])


def test_unusable_folders_and_files(tmp_path):
    for path, advice in [(tmp_path / "absent", "no such folder"), (tmp_path, "no CSV file")]:
        with pytest.raises(CatalogError, match=advice):
            Catalog([path])
    with pytest.raises(CatalogError, match=r":2: .*not valid UTF-8"):
        Catalog([folder(tmp_path, "\xef\xbb\xbf" + HEADER + "Ø" + ROW, encoding="latin-1")])


@pytest.mark.parametrize("encoding", ["cp1252", "gbk", "utf-16"])
def test_a_list_as_excel_saves_it_with_its_remarks_and_prices(tmp_path, encoding):
    text = "Designation;Type;Bore;Remarks;Unit price;flags\r\n"
    text += "X 25;deep_groove_ball;25;up to 80 °C;4,20;bore doubtful: Measured at 30 °C.\r\n"
    bearing = Catalog([folder(tmp_path, text, encoding=encoding)]).find("X25")
    assert (bearing.facts, bearing.flags[0].text) == ({"type": "deep_groove_ball", "bore": 25}, "Measured at 30 °C.")
