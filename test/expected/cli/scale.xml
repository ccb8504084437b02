<?xml version="1.0" encoding="utf-8"?>
<resources>
    <color name="brand_50">#FFF0FBFB</color> <!-- HCT: hue 200.7, chroma 8.4, tone 97.8 -->
    <color name="brand_100">#FFE1F4F3</color> <!-- HCT: hue 196.5, chroma 12.1, tone 94.8 -->
    <color name="brand_200">#FFC5EAE9</color> <!-- HCT: hue 196.5, chroma 19.7, tone 90.1 -->
    <color name="brand_300">#FF9AD8D7</color> <!-- HCT: hue 196.4, chroma 29.1, tone 82.3 -->
    <color name="brand_400">#FF66BEBD</color> <!-- HCT: hue 196.1, chroma 36.8, tone 71.8 -->
    <color name="brand_500">#FF2F9B9A</color> <!-- HCT: hue 195.8, chroma 39.8, tone 58.4 -->
    <color name="brand_600">#FF008080</color> <!-- HCT: hue 196.6, chroma 38.9, tone 48.3 -->
    <color name="brand_700">#FF006666</color> <!-- HCT: hue 196.6, chroma 33.9, tone 38.7 -->
    <color name="brand_800">#FF004D4D</color> <!-- HCT: hue 196.6, chroma 28.8, tone 29.0 -->
    <color name="brand_900">#FF003838</color> <!-- HCT: hue 196.6, chroma 24.1, tone 20.5 -->
    <color name="brand_950">#FF001F1F</color> <!-- HCT: hue 196.6, chroma 17.6, tone 9.6 -->
</resources>
