<?xml version="1.0" encoding="UTF-8"?>

<net version="1.9" junctionCornerDetail="5" limitTurnSpeed="5.50" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:noNamespaceSchemaLocation="http://sumo.dlr.de/xsd/net_file.xsd">

    <location netOffset="0.00,0.00" convBoundary="0.00,0.00,900.00,0.00" origBoundary="0.00,0.00,900.00,0.00" projParameter="!"/>

    <edge id=":n1_0" function="internal">
        <lane id=":n1_0_0" index="0" speed="13.89" length="0.10" shape="300.00,-1.60 300.00,-1.60"/>
    </edge>
    <edge id=":n2_0" function="internal">
        <lane id=":n2_0_0" index="0" speed="13.89" length="0.10" shape="600.00,-1.60 600.00,-1.60"/>
    </edge>

    <edge id="e0" from="n0" to="n1" priority="-1">
        <lane id="e0_0" index="0" speed="13.89" length="300.00" shape="0.00,-1.60 300.00,-1.60"/>
    </edge>
    <edge id="e1" from="n1" to="n2" priority="-1">
        <lane id="e1_0" index="0" speed="13.89" length="300.00" shape="300.00,-1.60 600.00,-1.60"/>
    </edge>
    <edge id="e2" from="n2" to="n3" priority="-1">
        <lane id="e2_0" index="0" speed="13.89" length="300.00" shape="600.00,-1.60 900.00,-1.60"/>
    </edge>

    <junction id="n0" type="dead_end" x="0.00" y="0.00" incLanes="" intLanes="" shape="0.00,0.00 0.00,-3.20"/>
    <junction id="n1" type="priority" x="300.00" y="0.00" incLanes="e0_0" intLanes=":n1_0_0" shape="300.00,0.00 300.00,-3.20 300.00,0.00">
        <request index="0" response="0" foes="0" cont="0"/>
    </junction>
    <junction id="n2" type="priority" x="600.00" y="0.00" incLanes="e1_0" intLanes=":n2_0_0" shape="600.00,0.00 600.00,-3.20 600.00,0.00">
        <request index="0" response="0" foes="0" cont="0"/>
    </junction>
    <junction id="n3" type="dead_end" x="900.00" y="0.00" incLanes="e2_0" intLanes="" shape="900.00,-3.20 900.00,0.00"/>

    <connection from="e0" to="e1" fromLane="0" toLane="0" via=":n1_0_0" dir="s" state="M"/>
    <connection from="e1" to="e2" fromLane="0" toLane="0" via=":n2_0_0" dir="s" state="M"/>

    <connection from=":n1_0" to="e1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":n2_0" to="e2" fromLane="0" toLane="0" dir="s" state="M"/>

</net>
