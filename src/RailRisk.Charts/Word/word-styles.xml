<w:styles xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main">
  <w:docDefaults>
    <w:rPrDefault>
      <w:rPr>
        <w:rFonts
          w:ascii="Arial"
          w:hAnsi="Arial"
          w:eastAsia="Malgun Gothic"
          w:cs="Arial"
        /><w:sz w:val="20" /><w:lang w:val="en-GB" w:eastAsia="ko-KR" />
      </w:rPr>
    </w:rPrDefault><w:pPrDefault>
      <w:pPr>
        <w:autoSpaceDE w:val="0" /><w:autoSpaceDN w:val="0" /><w:spacing
          w:after="120"
          w:line="264"
          w:lineRule="auto"
        />
      </w:pPr>
    </w:pPrDefault>
  </w:docDefaults>
  <w:style w:type="paragraph" w:default="1" w:styleId="Normal">
    <w:name w:val="Normal" /><w:qFormat />
  </w:style>
  <w:style w:type="paragraph" w:styleId="Title">
    <w:name w:val="Title" /><w:basedOn w:val="Normal" /><w:next w:val="Normal" /><w:qFormat /><w:pPr>
      <w:keepNext /><w:spacing w:before="0" w:after="160" />
    </w:pPr><w:rPr><w:b /><w:color w:val="003C5F" /><w:sz w:val="40" /></w:rPr>
  </w:style>
  <w:style w:type="paragraph" w:styleId="Heading1">
    <w:name w:val="heading 1" /><w:basedOn w:val="Normal" /><w:next w:val="Normal" /><w:qFormat /><w:pPr>
      <w:keepNext /><w:keepLines /><w:spacing
        w:before="300"
        w:after="100"
      /><w:outlineLvl w:val="0" />
    </w:pPr><w:rPr><w:b /><w:color w:val="003C5F" /><w:sz w:val="28" /></w:rPr>
  </w:style>
  <w:style w:type="paragraph" w:styleId="Heading2">
    <w:name w:val="heading 2" /><w:basedOn w:val="Normal" /><w:next w:val="Normal" /><w:qFormat /><w:pPr>
      <w:keepNext /><w:keepLines /><w:spacing
        w:before="240"
        w:after="100"
      /><w:outlineLvl w:val="1" />
    </w:pPr><w:rPr><w:b /><w:color w:val="003C5F" /><w:sz w:val="23" /></w:rPr>
  </w:style>
  <w:style w:type="paragraph" w:styleId="Heading3">
    <w:name w:val="heading 3" /><w:basedOn w:val="Normal" /><w:next w:val="Normal" /><w:qFormat /><w:pPr>
      <w:keepNext /><w:keepLines /><w:spacing
        w:before="180"
        w:after="100"
      /><w:outlineLvl w:val="2" />
    </w:pPr><w:rPr><w:b /><w:color w:val="003C5F" /><w:sz w:val="20" /></w:rPr>
  </w:style>
  <w:style w:type="paragraph" w:styleId="TOCHeading">
    <w:name w:val="TOC Heading" /><w:basedOn w:val="Normal" /><w:qFormat /><w:pPr>
      <w:keepNext /><w:spacing w:before="300" w:after="100" />
    </w:pPr><w:rPr><w:b /><w:color w:val="003C5F" /><w:sz w:val="28" /></w:rPr>
  </w:style>
  <w:style w:type="paragraph" w:styleId="TOC1">
    <w:name w:val="toc 1" /><w:basedOn w:val="Normal" /><w:qFormat /><w:pPr>
      <w:spacing w:before="0" w:after="60" />
    </w:pPr>
  </w:style>
  <w:style w:type="paragraph" w:styleId="TOC2">
    <w:name w:val="toc 2" /><w:basedOn w:val="Normal" /><w:qFormat /><w:pPr>
      <w:spacing w:before="0" w:after="60" /><w:ind w:left="300" />
    </w:pPr>
  </w:style>
  <w:style w:type="paragraph" w:styleId="Caption">
    <w:name w:val="caption" /><w:basedOn w:val="Normal" /><w:qFormat /><w:pPr>
      <w:keepLines /><w:spacing w:before="120" w:after="100" />
    </w:pPr><w:rPr>
      <w:sz w:val="18" />
    </w:rPr>
  </w:style>
  <w:style w:type="paragraph" w:customStyle="1" w:styleId="Figure">
    <w:name w:val="Figure" /><w:basedOn w:val="Normal" /><w:qFormat /><w:pPr>
      <w:keepNext /><w:spacing w:before="120" w:after="0" /><w:jc w:val="center" />
    </w:pPr>
  </w:style>
  <w:style w:type="paragraph" w:customStyle="1" w:styleId="Lead">
    <w:name w:val="Lead" /><w:basedOn w:val="Normal" /><w:qFormat /><w:pPr>
      <w:pBdr>
        <w:left w:val="single" w:sz="24" w:space="6" w:color="0072B2" />
      </w:pBdr><w:ind w:left="170" />
    </w:pPr><w:rPr><w:b /><w:sz w:val="22" /></w:rPr>
  </w:style>
  <w:style w:type="paragraph" w:customStyle="1" w:styleId="Warning">
    <w:name w:val="Warning" /><w:basedOn w:val="Normal" /><w:qFormat /><w:pPr>
      <w:keepLines /><w:pBdr>
        <w:left w:val="single" w:sz="24" w:space="6" w:color="E69F00" />
      </w:pBdr><w:ind w:left="170" />
    </w:pPr>
  </w:style>
  <w:style w:type="paragraph" w:styleId="Quote">
    <w:name w:val="Quote" /><w:basedOn w:val="Normal" /><w:qFormat /><w:pPr>
      <w:ind w:left="400" />
    </w:pPr><w:rPr>
      <w:i />
    </w:rPr>
  </w:style>
  <w:style w:type="paragraph" w:styleId="ListParagraph">
    <w:name w:val="List Paragraph" /><w:basedOn w:val="Normal" /><w:qFormat /><w:pPr>
      <w:spacing w:before="0" w:after="60" />
    </w:pPr>
  </w:style>
  <w:style w:type="paragraph" w:customStyle="1" w:styleId="Note">
    <w:name w:val="Table Note" /><w:basedOn w:val="Normal" /><w:qFormat /><w:pPr>
      <w:spacing w:before="60" w:after="160" />
    </w:pPr><w:rPr>
      <w:sz w:val="16" />
    </w:rPr>
  </w:style>
  <w:style w:type="paragraph" w:customStyle="1" w:styleId="TableText">
    <w:name w:val="Table Text" /><w:basedOn w:val="Normal" /><w:qFormat /><w:pPr>
      <w:spacing w:before="30" w:after="30" w:line="240" w:lineRule="auto" />
    </w:pPr><w:rPr>
      <w:sz w:val="16" />
    </w:rPr>
  </w:style>
  <w:style w:type="paragraph" w:customStyle="1" w:styleId="TableHeading">
    <w:name w:val="Table Heading" /><w:basedOn w:val="TableText" /><w:qFormat /><w:pPr>
      <w:keepNext />
    </w:pPr><w:rPr>
      <w:b />
    </w:rPr>
  </w:style>
  <w:style w:type="paragraph" w:customStyle="1" w:styleId="Code">
    <w:name w:val="Code" /><w:basedOn w:val="Normal" /><w:qFormat /><w:pPr>
      <w:shd w:val="clear" w:color="auto" w:fill="F2F2F2" /><w:spacing
        w:after="120"
        w:line="240"
        w:lineRule="auto"
      /><w:contextualSpacing />
    </w:pPr><w:rPr>
      <w:rFonts w:ascii="Courier New" w:hAnsi="Courier New" /><w:sz w:val="16" />
    </w:rPr>
  </w:style>
  <w:style w:type="paragraph" w:styleId="Footer">
    <w:name w:val="footer" /><w:basedOn w:val="Normal" /><w:qFormat /><w:pPr>
      <w:jc w:val="center" />
    </w:pPr><w:rPr>
      <w:sz w:val="18" />
    </w:rPr>
  </w:style>
  <w:style w:type="character" w:customStyle="1" w:styleId="InlineCode">
    <w:name w:val="Inline Code" /><w:rPr>
      <w:rFonts w:ascii="Courier New" w:hAnsi="Courier New" />
    </w:rPr>
  </w:style>
  <w:style w:type="character" w:styleId="Hyperlink">
    <w:name w:val="Hyperlink" /><w:rPr><w:color w:val="0060A0" /><w:u w:val="single" /></w:rPr>
  </w:style>
  <w:style w:type="table" w:customStyle="1" w:styleId="ReportTable">
    <w:name w:val="Report Table" /><w:tblPr>
      <w:tblBorders>
        <w:top w:val="single" w:sz="8" w:space="0" w:color="000000" /><w:bottom
          w:val="single"
          w:sz="8"
          w:space="0"
          w:color="000000"
        /><w:insideH w:val="single" w:sz="2" w:space="0" w:color="BBBBBB" />
      </w:tblBorders><w:tblCellMar>
        <w:left w:w="80" w:type="dxa" /><w:right w:w="80" w:type="dxa" />
      </w:tblCellMar>
    </w:tblPr><w:tblStylePr w:type="firstRow">
      <w:tcPr>
        <w:tcBorders>
          <w:bottom w:val="single" w:sz="6" w:space="0" w:color="000000" />
        </w:tcBorders>
      </w:tcPr>
    </w:tblStylePr>
  </w:style>
</w:styles>
