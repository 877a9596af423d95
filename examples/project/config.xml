<?xml version="1.0" encoding="UTF-8"?>
<c:param-set xmlns:c="http://www.w3.org/ns/xproc-step" xmlns:pecia="urn:pecia">
  <!-- Each parameter reaches every option of its name; "pecia describe generate-all" lists them. -->
  <c:param name="source" value="edition"/>
  <c:param name="builddir" value="target"/>
</c:param-set>
