<?xml version="1.0" encoding="UTF-8"?>
<!-- The words that an editor adds to a text. A file in this form can replace some of them or add a language. -->
<localisation>
  <language code="la">
    <term key="characters" plural="litt.">litt.</term>
    <term key="words" plural="voc.">vox</term>
    <term key="lines" plural="lin.">lin.</term>
    <term key="columns" plural="col.">col.</term>
    <term key="after">post</term>
    <term key="before">ante</term>
    <term key="and">et</term>
    <term key="omitted">om.</term>
    <term key="homeoteleuton">hom.</term>
    <term key="illegible">illegibilis</term>
    <term key="inverted">inv.</term>
    <term key="repeated">iter.</term>
    <term key="repeated-0.0.0">rep.</term>
    <term key="written">scr.</term>
    <term key="added">add.</term>
    <term key="deleted">del.</term>
    <term key="transposed">transp.</term>
    <term key="corrected">corr.</term>
    <term key="corrected-from">corr. ex</term>
    <term key="before-correction">a.c.</term>
    <term key="added-and-deleted">add. et del.</term>
    <term key="added-but-deleted">add. sed del.</term>
    <term key="deleted-and-rewritten">del. et scr.</term>
    <term key="and-then">et deinde</term>
    <term key="correction-revoked">correctionem revocavit</term>
    <term key="supplied">suppl.</term>
    <term key="removed">secl.</term>
    <term key="conjectured">coni.</term>
    <term key="above-line">sup. lin.</term>
    <term key="between-lines">interl.</term>
    <term key="margin">in marg.</term>
    <term key="in-fenestra">in fenestra</term>
    <term key="in-text">in textu</term>
    <term key="blank">vac.</term>
    <term key="erased">ras.</term>
    <term key="low">ut vid.</term>
    <term key="medium">probabiliter</term>
    <term key="high">certe</term>
    <term key="manuscript">ms</term>
    <term key="editorial">ed.</term>
    <term key="reproduction">rep.</term>
    <term key="reply">Ad</term>
    <term key="page">p.</term>
    <term key="note">Note:</term>
    <term key="begins-on">Begins on:</term>
    <term key="draft">DRAFT</term>
    <term key="apparatus-notes">Critical apparatus notes</term>
    <term key="sigla">Conspectus siglorum</term>
    <term key="persons">Index nominum</term>
    <term key="works">Index operum</term>
  </language>
  <language code="en">
    <term key="characters" plural="chars.">char.</term>
    <term key="words" plural="words">word</term>
    <term key="lines" plural="lines">line</term>
    <term key="columns" plural="columns">column</term>
    <term key="after">after</term>
    <term key="before">before</term>
    <term key="and">and</term>
    <term key="omitted">omitted</term>
    <term key="homeoteleuton">eye-skip</term>
    <term key="illegible">illegible</term>
    <term key="inverted">inverted</term>
    <term key="repeated">repeated</term>
    <term key="repeated-0.0.0">repeated</term>
    <term key="written">written</term>
    <term key="added">added</term>
    <term key="deleted">deleted</term>
    <term key="transposed">transposed</term>
    <term key="corrected">corrected</term>
    <term key="corrected-from">corrected from</term>
    <term key="before-correction">before correction</term>
    <term key="added-and-deleted">added and deleted</term>
    <term key="added-but-deleted">added but deleted</term>
    <term key="deleted-and-rewritten">deleted and rewritten</term>
    <term key="and-then">and then</term>
    <term key="correction-revoked">restored</term>
    <term key="supplied">supplied by</term>
    <term key="removed">removed by</term>
    <term key="conjectured">conjectured by</term>
    <term key="above-line">above the line</term>
    <term key="between-lines">between the lines</term>
    <term key="margin">in the margin</term>
    <term key="in-fenestra">in a space left blank</term>
    <term key="in-text">in the text</term>
    <term key="blank">blank</term>
    <term key="erased">erased</term>
    <term key="low">apparently</term>
    <term key="medium">probably</term>
    <term key="high">certainly</term>
    <term key="manuscript">ms</term>
    <term key="editorial">ed.</term>
    <term key="reproduction">reproduction</term>
    <term key="reply">To</term>
    <term key="page">p.</term>
    <term key="note">Note:</term>
    <term key="begins-on">Begins on:</term>
    <term key="draft">DRAFT</term>
    <term key="apparatus-notes">Critical apparatus notes</term>
    <term key="sigla">Sigla</term>
    <term key="persons">Index of persons</term>
    <term key="works">Index of works</term>
  </language>
  <language code="de">
    <term key="characters" plural="Buchstaben">Buchstabe</term>
    <term key="words" plural="Wörter">Wort</term>
    <term key="lines" plural="Zeilen">Zeile</term>
    <term key="columns" plural="Spalten">Spalte</term>
    <term key="after">nach</term>
    <term key="before">vor</term>
    <term key="and">und</term>
    <term key="omitted">fehlt</term>
    <term key="homeoteleuton">Augensprung</term>
    <term key="illegible">unleserlich</term>
    <term key="inverted">umgestellt</term>
    <term key="repeated">wiederholt</term>
    <term key="repeated-0.0.0">wiederholt</term>
    <term key="written">geschrieben</term>
    <term key="added">hinzugefügt</term>
    <term key="deleted">getilgt</term>
    <term key="transposed">umgestellt</term>
    <term key="corrected">korrigiert</term>
    <term key="corrected-from">korrigiert aus</term>
    <term key="before-correction">vor Korrektur</term>
    <term key="added-and-deleted">hinzugefügt und getilgt</term>
    <term key="added-but-deleted">hinzugefügt, aber getilgt</term>
    <term key="deleted-and-rewritten">getilgt und wiederhergestellt</term>
    <term key="and-then">und dann</term>
    <term key="correction-revoked">zurückgenommen</term>
    <term key="supplied">ergänzt von</term>
    <term key="removed">athetiert von</term>
    <term key="conjectured">konjiziert von</term>
    <term key="above-line">über der Zeile</term>
    <term key="between-lines">zwischen den Zeilen</term>
    <term key="margin">am Rand</term>
    <term key="in-fenestra">in ausgesparter Lücke</term>
    <term key="in-text">im Text</term>
    <term key="blank">Lücke</term>
    <term key="erased">radiert</term>
    <term key="low">anscheinend</term>
    <term key="medium">wahrscheinlich</term>
    <term key="high">sicher</term>
    <term key="manuscript">Hs.</term>
    <term key="editorial">Hg.</term>
    <term key="reproduction">Reproduktion</term>
    <term key="reply">Zu</term>
    <term key="page">S.</term>
    <term key="note">Anm.:</term>
    <term key="begins-on">Beginnt auf:</term>
    <term key="draft">ENTWURF</term>
    <term key="apparatus-notes">Anmerkungen zum Apparat</term>
    <term key="sigla">Siglen</term>
    <term key="persons">Personenregister</term>
    <term key="works">Werkregister</term>
  </language>
</localisation>
