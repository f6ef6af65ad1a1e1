<?xml version="1.0" encoding="UTF-8" standalone="yes"?>
<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">
{% for part in ("styles", "settings", "footer") %}
<Relationship Id="{{ part }}" Type="http://schemas.openxmlformats.org/officeDocument/2006/relationships/{{ part }}" Target="{{ part }}.xml"/>
{% endfor %}
{% for _ in pictures.drawn %}
<Relationship Id="image{{ loop.index }}" Type="http://schemas.openxmlformats.org/officeDocument/2006/relationships/image" Target="media/image{{ loop.index }}.png"/>
{% endfor %}
</Relationships>
