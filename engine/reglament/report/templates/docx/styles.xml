{% macro style(id, name, size, before=0, after=0, align="left", bold=false, keep=false, level=none) %}
<w:style w:type="paragraph" w:styleId="{{ id }}"><w:name w:val="{{ name }}"/><w:basedOn w:val="Normal"/><w:qFormat/>
<w:pPr>{% if keep %}<w:keepNext/>{% endif %}<w:spacing w:before="{{ before }}" w:after="{{ after }}"/><w:jc w:val="{{ align }}"/>{% if level is not none %}<w:outlineLvl w:val="{{ level }}"/>{% endif %}</w:pPr>
<w:rPr>{% if bold %}<w:b/>{% endif %}<w:sz w:val="{{ size }}"/></w:rPr></w:style>
{% endmacro %}
<?xml version="1.0" encoding="UTF-8" standalone="yes"?>
<w:styles xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main">
<w:docDefaults><w:rPrDefault><w:rPr>
<w:rFonts w:ascii="Times New Roman" w:hAnsi="Times New Roman" w:cs="Times New Roman"/><w:sz w:val="24"/>
<w:lang w:val="{{ 'ru-RU' if say.language == 'ru' else 'en-GB' }}"/>
</w:rPr></w:rPrDefault></w:docDefaults>
<w:style w:type="paragraph" w:default="1" w:styleId="Normal"><w:name w:val="Normal"/><w:qFormat/><w:pPr><w:widowControl/></w:pPr></w:style>
{{ style("BodyText", "Body Text", 24, 60, 120, "both") }}
{{ style("Organisation", "Organisation", 28, 0, 900, "center", true) }}
{{ style("Signature", "Signature", 24, 120) }}
{{ style("Subtitle", "Subtitle", 28, 1300, 200, "center") }}
{{ style("Title", "Title", 32, 0, 700, "center", true) }}
{{ style("Heading1", "heading 1", 28, 360, 120, bold=true, keep=true, level=0) }}
{{ style("Heading2", "heading 2", 24, 240, 80, bold=true, keep=true, level=1) }}
{{ style("Contents", "toc 1", 24, 0, 60) }}
{{ style("Caption", "caption", 22, 200, 80, keep=true) }}
{{ style("Picture", "Picture", 24, 160, 0, "center", keep=true) }}
{{ style("PictureCaption", "Picture Caption", 22, 60, 120, "center") }}
{{ style("Notice", "Notice", 22, 60, 60, bold=true) }}
{{ style("Note", "Note", 20, 60, 120) }}
{{ style("Footer", "footer", 18, align="center") }}
{% for size in (20, 18, 16, 14, 12) %}
{{ style("Head" ~ size, "Table Head " ~ size // 2, size, 20, 20, "center", keep=true) }}
{{ style("Text" ~ size, "Table Text " ~ size // 2, size, 20, 20) }}
{{ style("Number" ~ size, "Table Number " ~ size // 2, size, 20, 20, "right") }}
{% endfor %}
<w:style w:type="table" w:styleId="TableGrid"><w:name w:val="Table Grid"/><w:tblPr><w:tblBorders>
{% for side in ("top", "left", "bottom", "right", "insideH", "insideV") %}
<w:{{ side }} w:val="single" w:sz="4" w:space="0" w:color="808080"/>
{% endfor %}
</w:tblBorders><w:tblCellMar><w:left w:w="60" w:type="dxa"/><w:right w:w="60" w:type="dxa"/></w:tblCellMar></w:tblPr></w:style>
</w:styles>
