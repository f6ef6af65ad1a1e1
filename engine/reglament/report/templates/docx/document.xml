{# Word insists on the schema's order of the elements inside pPr, tcPr, tblPr and sectPr. #}
{% macro run(text) %}<w:r><w:t xml:space="preserve">{{ text }}</w:t></w:r>{% endmacro %}

{% macro line(text, style, keep=false) %}<w:p><w:pPr><w:pStyle w:val="{{ style }}"/>{% if keep %}<w:keepNext/>{% endif %}</w:pPr>{{ run(text) }}</w:p>{% endmacro %}

{% macro notes(part) %}{% if part.notes %}{{ line(part.notes | join(" "), "Note") }}{% endif %}{% endmacro %}

{% macro table(widths, ruled=true) %}
<w:tbl><w:tblPr>{% if ruled %}<w:tblStyle w:val="TableGrid"/>{% endif %}<w:tblW w:w="{{ widths | sum }}" w:type="dxa"/><w:tblLayout w:type="fixed"/></w:tblPr>
<w:tblGrid>{% for width in widths %}<w:gridCol w:w="{{ width }}"/>{% endfor %}</w:tblGrid>
{{ caller() }}</w:tbl>
{% endmacro %}

{% macro head(own, size, span=1, merge="", clause="") %}
<w:tc><w:tcPr>{% if span > 1 %}<w:gridSpan w:val="{{ span }}"/>{% endif %}{% if merge %}<w:vMerge w:val="{{ merge }}"/>{% endif %}<w:shd w:val="clear" w:color="auto" w:fill="EDF0F3"/><w:vAlign w:val="center"/></w:tcPr>{{ line(own, "Head" ~ size) }}{% if clause %}{{ line(clause, "Head" ~ [size - 4, 12] | max) }}{% endif %}</w:tc>
{%- endmacro %}

{% macro grid(part, number, room) %}
{% set layout, spread = layout_of(part, room), part.headings | selectattr("point") | list %}
{{ line(say("table", number=number) ~ (" — " ~ part.title if part.title), "Caption") }}
{% call table(layout.widths) %}
<w:tr><w:trPr><w:cantSplit/><w:tblHeader/></w:trPr>
{%- for span in part.spans() %}{% set own = part.headings[span.start] %}{{ head(own.caption, layout.size, span | length, "restart" if spread and not own.point else "", own.clause) }}{% endfor %}</w:tr>
{% if spread %}
<w:tr><w:trPr><w:cantSplit/><w:tblHeader/></w:trPr>{% for own in part.headings %}{{ head(own.point, layout.size, merge="" if own.point else "continue") }}{% endfor %}</w:tr>
{% endif %}
{% for row in part.rows %}
{% set marked, kept = loop.index0 in part.marked, not loop.last and (loop.first or loop.length < 6) %}
<w:tr><w:trPr><w:cantSplit/></w:trPr>{% for cell in row %}<w:tc>{% if marked %}<w:tcPr><w:shd w:val="clear" w:color="auto" w:fill="FDF4E1"/></w:tcPr>{% endif %}<w:p><w:pPr><w:pStyle w:val="{{ 'Number' if part.headings[loop.index0].numeric else 'Text' }}{{ layout.size }}"/>{% if kept %}<w:keepNext/>{% endif %}</w:pPr><w:r><w:t xml:space="preserve">{{ cell.text }}</w:t></w:r></w:p></w:tc>{% endfor %}</w:tr>
{% endfor %}
{% endcall %}
{{ notes(part) }}
{% endmacro %}

{% macro figures(part) %}
{% if part.title %}{{ line(part.title, "Caption") }}{% endif %}
{% for name, group in part.groups %}
{% if name %}{{ line(name, "Caption") }}{% endif %}
{% call table([4438, 1700, 1300, 2200]) %}
{% for own in group %}
<w:tr><w:trPr><w:cantSplit/></w:trPr><w:tc>{{ line(own.heading.label, "Text20", not loop.last) }}</w:tc><w:tc>{{ line(own.cell.text, "Number20") }}</w:tc><w:tc>{{ line(own.heading.unit, "Text20") }}</w:tc><w:tc>{{ line(own.lack or own.heading.clause, "Text18") }}</w:tc></w:tr>
{% endfor %}
{% endcall %}
{% if not (loop.last and part.notes) %}{{ line("", "Text12") }}{% endif %}
{% endfor %}
{{ notes(part) }}
{% endmacro %}

{% macro picture(svg, title) %}
{% set number, width, height = pictures.add(svg) %}
<w:p><w:pPr><w:pStyle w:val="Picture"/></w:pPr><w:r><w:drawing><wp:inline><wp:extent cx="{{ width }}" cy="{{ height }}"/><wp:docPr id="{{ number }}" name="image{{ number }}" descr="{{ title }}"/>
<a:graphic><a:graphicData uri="http://schemas.openxmlformats.org/drawingml/2006/picture"><pic:pic><pic:nvPicPr><pic:cNvPr id="{{ number }}" name="image{{ number }}.png"/><pic:cNvPicPr/></pic:nvPicPr>
<pic:blipFill><a:blip r:embed="image{{ number }}"/><a:stretch><a:fillRect/></a:stretch></pic:blipFill>
<pic:spPr><a:xfrm><a:off x="0" y="0"/><a:ext cx="{{ width }}" cy="{{ height }}"/></a:xfrm><a:prstGeom prst="rect"><a:avLst/></a:prstGeom></pic:spPr></pic:pic></a:graphicData></a:graphic></wp:inline></w:drawing></w:r></w:p>
{% endmacro %}

{% macro chapter_title(text, mark, number) %}
<w:p><w:pPr><w:pStyle w:val="Heading1"/></w:pPr><w:bookmarkStart w:id="{{ number }}" w:name="{{ mark }}"/>{{ run(text) }}<w:bookmarkEnd w:id="{{ number }}"/></w:p>
{% endmacro %}

{% macro contents_line(text, mark) %}
<w:p><w:pPr><w:pStyle w:val="Contents"/></w:pPr><w:hyperlink w:anchor="{{ mark }}">{{ run(text) }}</w:hyperlink></w:p>
{% endmacro %}

{% macro section(turned=false, first=false) %}
<w:sectPr><w:footerReference w:type="default" r:id="footer"/>
{% if turned %}
<w:pgSz w:w="16838" w:h="11906" w:orient="landscape"/><w:pgMar w:top="1418" w:right="850" w:bottom="1021" w:left="850" w:header="567" w:footer="567" w:gutter="0"/>
{% else %}
<w:pgSz w:w="11906" w:h="16838"/><w:pgMar w:top="1134" w:right="850" w:bottom="1134" w:left="1418" w:header="567" w:footer="567" w:gutter="0"/>
{% endif %}
{% if first %}<w:titlePg/>{% endif %}</w:sectPr>
{% endmacro %}

{% macro signature(role, heading) %}
{{ line(heading, "Signature") }}
{{ line(cover[role ~ "_post"] or "_" * 33, "Signature") }}
{{ line("_" * 14 ~ " " ~ (cover[role ~ "_name"] or "/ " ~ "_" * 15 ~ " /"), "Signature") }}
{{ line(words("date_blank"), "Signature") }}
{% endmacro %}
<?xml version="1.0" encoding="UTF-8" standalone="yes"?>
<w:document xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main" xmlns:r="http://schemas.openxmlformats.org/officeDocument/2006/relationships" xmlns:wp="http://schemas.openxmlformats.org/drawingml/2006/wordprocessingDrawing" xmlns:a="http://schemas.openxmlformats.org/drawingml/2006/main" xmlns:pic="http://schemas.openxmlformats.org/drawingml/2006/picture"><w:body>
{{ line(cover.organisation or "_" * 50, "Organisation") }}
{% call table([5238, 4400], false) %}
<w:tr><w:tc><w:p/></w:tc><w:tc>{{ signature("approver", words("approved")) }}</w:tc></w:tr>
{% endcall %}
{{ line(say("kicker"), "Subtitle") }}
{{ line(title, "Title") }}
{% call table([2200, 7438], false) %}
{% for label, text in facts %}
<w:tr><w:tc>{{ line(label, "Text20") }}</w:tc><w:tc>{{ line(text, "Text20") }}</w:tc></w:tr>
{% endfor %}
{% endcall %}
{{ line("", "Organisation") }}
{% call table([5238, 4400], false) %}
<w:tr><w:trPr><w:cantSplit/></w:trPr><w:tc>{{ signature("author", say("made_by")) }}</w:tc><w:tc>{{ signature("checker", say("checked_by")) }}</w:tc></w:tr>
{% endcall %}
<w:p><w:pPr>{{ section(first=true) }}</w:pPr></w:p>
{{ line(words("contents"), "Heading1") }}
{% for chapter in chapters %}
{{ contents_line(loop.index ~ ". " ~ chapter.title, "chapter" ~ loop.index) }}
{% endfor %}
{% if appendix %}{{ contents_line(words("appendix"), "appendix") }}{% endif %}
{% if notices %}{{ line("", "Note") }}{% endif %}
{% for notice in notices %}
{{ line(notice, "Notice") }}
{% endfor %}
{% set count = namespace(tables=0, drawings=0) %}
{% for chapter in chapters %}
{{ chapter_title(loop.index ~ ". " ~ chapter.title ~ (" (" ~ chapter.clause ~ ")" if chapter.clause), "chapter" ~ loop.index, loop.index) }}
{% if not chapter.name.startswith("run-") %}<!--results {{ chapter.name | replace("-", "_") }}-->{% else %}<!--run-->{% endif %}
{% for part in chapter.parts %}
{% set kind = kind_of(part) %}
{% if kind == "Grid" %}
{% set count.tables = count.tables + 1 %}
{{ grid(part, count.tables, upright) }}
{% elif kind == "Figures" %}
{{ figures(part) }}
{% elif kind == "Drawing" %}
{% set count.drawings = count.drawings + 1 %}
{% for svg in part.svgs %}{{ picture(svg, part.title) }}{% endfor %}
{{ line(say("figure", number=count.drawings) ~ (" — " ~ part.title if part.title), "PictureCaption", part.notes) }}
{{ notes(part) }}
{% elif kind == "Subheading" %}
{{ line(part.title, "Heading2") }}
{% else %}
{% if part.title %}{{ line(part.title, "Caption") }}{% endif %}
{% for text in part.texts %}
{{ line(text, "BodyText") }}
{% endfor %}
{{ notes(part) }}
{% endif %}
{% endfor %}
{% endfor %}
{% if appendix %}
<w:p><w:pPr>{{ section() }}</w:pPr></w:p>
{{ chapter_title(words("appendix"), "appendix", 0) }}
<!--results appendix-->
{{ line(words("appendix_note"), "Note", true) }}
{% for part in appendix %}
{{ grid(part, words("appendix_letter") ~ "." ~ loop.index, sideways) }}
{% endfor %}
{% endif %}
{{ line("", "Text12") }}
{{ section(turned=appendix) }}
</w:body></w:document>
