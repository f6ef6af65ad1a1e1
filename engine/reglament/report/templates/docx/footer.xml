{% macro field(name) %}<w:fldSimple w:instr="{{ name }}"><w:r><w:t>1</w:t></w:r></w:fldSimple>{% endmacro %}
<?xml version="1.0" encoding="UTF-8" standalone="yes"?>
<w:ftr xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main">
<w:p><w:pPr><w:pStyle w:val="Footer"/></w:pPr>
<w:r><w:t xml:space="preserve">{{ reference }} · {{ words("page") }} </w:t></w:r>{{ field("PAGE") }}
<w:r><w:t xml:space="preserve"> {{ words("of") }} </w:t></w:r>{{ field("NUMPAGES") }}
</w:p>
</w:ftr>
