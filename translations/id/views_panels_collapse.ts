<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="id">
<context>
    <name>Text</name>
    <message>
        <source>Choose a saved scenario</source>
        <translation>Pilih skenario tersimpan</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nama</translation>
    </message>
    <message>
        <source>Give the scenario a name that no other has.</source>
        <translation>Beri skenario nama yang belum dipakai.</translation>
    </message>
    <message>
        <source>Rename scenario</source>
        <translation>Ganti nama skenario</translation>
    </message>
    <message>
        <source>Save as a scenario</source>
        <translation>Simpan sebagai skenario</translation>
    </message>
    <message>
        <source>Delete scenario</source>
        <translation>Hapus skenario</translation>
    </message>
    <message>
        <source>Add GSA&apos;s places in this storey</source>
        <translation>Tambah lokasi GSA di tingkat ini</translation>
    </message>
    <message>
        <source>Column removal</source>
        <translation>Penghilangan kolom</translation>
    </message>
    <message>
        <source>Click a column or wall in the plan or in 3D. Hold Shift to remove several together.</source>
        <translation>Klik kolom atau dinding geser pada denah atau 3D. Tahan Shift untuk menghilangkan beberapa sekaligus.</translation>
    </message>
    <message>
        <source>To remove</source>
        <translation>Dihilangkan</translation>
    </message>
    <message>
        <source>Nothing chosen</source>
        <translation>Belum dipilih</translation>
    </message>
    <message>
        <source>Atypical layout: a limit of 1.5 in place of 2.0</source>
        <translation>Denah atipikal: batas 1,5, bukan 2,0</translation>
    </message>
    <message>
        <source>Run GSA&apos;s places</source>
        <translation>Jalankan lokasi GSA</translation>
    </message>
    <message>
        <source>Run all scenarios</source>
        <translation>Jalankan semua skenario</translation>
    </message>
    <message>
        <source>Remove and analyse</source>
        <translation>Hilangkan dan analisis</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>Tampilkan</translation>
    </message>
    <message>
        <source>Demand over capacity</source>
        <translation>Rasio kebutuhan-kapasitas</translation>
    </message>
    <message>
        <source>Hinges and failures</source>
        <translation>Sendi dan kegagalan</translation>
    </message>
    <message>
        <source>Scenarios</source>
        <translation>Skenario</translation>
    </message>
    <message>
        <source>Times (s)</source>
        <translation>Waktu (s)</translation>
    </message>
    <message>
        <source>Give one time for each member that is removed, or none.</source>
        <translation>Berikan satu waktu untuk setiap elemen yang dihilangkan, atau kosongkan.</translation>
    </message>
    <message>
        <source>Change scenario</source>
        <translation>Ubah skenario</translation>
    </message>
    <message>
        <source>all at once</source>
        <translation>serentak</translation>
    </message>
    <message>
        <source>No shaking</source>
        <translation>Tanpa gempa</translation>
    </message>
    <message>
        <source>Record</source>
        <translation>Rekaman</translation>
    </message>
    <message>
        <source>Irregular layout</source>
        <translation>Denah tidak beraturan</translation>
    </message>
    <message>
        <source>Push down to</source>
        <translation>Tekan sampai</translation>
    </message>
    <message>
        <source>span / 4</source>
        <translation>bentang / 4</translation>
    </message>
    <message>
        <source>Duration</source>
        <translation>Durasi</translation>
    </message>
    <message>
        <source>until at rest</source>
        <translation>sampai diam</translation>
    </message>
    <message>
        <source>Damping</source>
        <translation>Redaman</translation>
    </message>
    <message>
        <source>Shake and analyse</source>
        <translation>Guncang dan analisis</translation>
    </message>
    <message>
        <source>Sweep</source>
        <translation>Penyisiran</translation>
    </message>
    <message>
        <source>Sweep this storey</source>
        <translation>Sisir tingkat ini</translation>
    </message>
    <message>
        <source>Sweep the building</source>
        <translation>Sisir seluruh gedung</translation>
    </message>
</context>
</TS>
