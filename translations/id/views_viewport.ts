<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="id">
<context>
    <name>Text</name>
    <message>
        <source>Drag to tilt the 3D view: a floor seen edge on cannot be drawn on.</source>
        <translation>Seret untuk memiringkan tampilan 3D: lantai yang tampak dari samping tidak dapat digambari.</translation>
    </message>
    <message>
        <source>All storeys</source>
        <translation>Semua tingkat</translation>
    </message>
    <message>
        <source>Up to this storey</source>
        <translation>Sampai tingkat ini</translation>
    </message>
    <message>
        <source>This storey only</source>
        <translation>Tingkat ini saja</translation>
    </message>
    <message>
        <source>What the 3D view shows</source>
        <translation>Isi tampilan 3D</translation>
    </message>
    <message>
        <source>Members as lines</source>
        <translation>Elemen sebagai garis</translation>
    </message>
    <message>
        <source>Slabs</source>
        <translation>Pelat</translation>
    </message>
    <message>
        <source>Infill</source>
        <translation>Dinding pengisi</translation>
    </message>
    <message>
        <source>Grid and storey names</source>
        <translation>Grid dan nama tingkat</translation>
    </message>
    <message>
        <source>Member names on this storey</source>
        <translation>Nama elemen di tingkat ini</translation>
    </message>
    <message>
        <source>Loads on this storey</source>
        <translation>Beban di tingkat ini</translation>
    </message>
    <message>
        <source>Copy or save the 3D view</source>
        <translation>Salin atau simpan tampilan 3D</translation>
    </message>
    <message>
        <source>3D view</source>
        <translation>Tampilan 3D</translation>
    </message>
    <message>
        <source>Isometric view</source>
        <translation>Tampak isometrik</translation>
    </message>
    <message>
        <source>From above</source>
        <translation>Tampak atas</translation>
    </message>
    <message>
        <source>From the front (X–Z)</source>
        <translation>Tampak depan (X–Z)</translation>
    </message>
    <message>
        <source>From the side (Y–Z)</source>
        <translation>Tampak samping (Y–Z)</translation>
    </message>
    <message>
        <source>Show the whole building (Home)</source>
        <translation>Tampilkan seluruh gedung (Home)</translation>
    </message>
    <message>
        <source>The 3D view needs OpenGL 3.2, which this computer does not offer. Drawing in plan, every analysis and the report still work. To see the building in 3D, install or update the graphics driver.</source>
        <translation>Tampilan 3D memerlukan OpenGL 3.2, yang tidak tersedia di komputer ini. Menggambar di denah, semua analisis, dan laporan tetap berfungsi. Untuk melihat gedung dalam 3D, pasang atau perbarui driver grafis.</translation>
    </message>
    <message>
        <source>Hold the mode still</source>
        <translation>Hentikan gerak ragam</translation>
    </message>
    <message>
        <source>Drag to orbit, drag with the right or middle button to pan, and roll the wheel to zoom. Click to select; hold Shift and drag to select with a box. Drag what is selected to move it. With a tool in hand a drag draws, and Shift with the right or middle button orbits.</source>
        <translation>Seret untuk memutar, seret dengan tombol kanan atau tengah untuk menggeser, dan gulir roda untuk memperbesar. Klik untuk memilih; tahan Shift lalu seret untuk memilih dengan kotak. Seret yang terpilih untuk memindahkannya. Saat memakai alat, menyeret berarti menggambar, dan Shift dengan tombol kanan atau tengah memutar.</translation>
    </message>
</context>
</TS>
