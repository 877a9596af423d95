<?xml version="1.0" encoding="UTF-8"?>
<!-- These records are not on any web site, so nothing is linked to one or credited to it. -->
<c:param-set xmlns:c="http://www.w3.org/ns/xproc-step">
  <c:param name="record-address" value=""/>
  <c:param name="project-credit" value=""/>
  <c:param name="index-credit" value=""/>
</c:param-set>
