<?xml version="1.0" encoding="UTF-8"?>

<net version="1.9" junctionCornerDetail="5" limitTurnSpeed="5.50" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:noNamespaceSchemaLocation="http://sumo.dlr.de/xsd/net_file.xsd">

    <location netOffset="0.00,0.00" convBoundary="0.00,0.00,1000.00,0.00" origBoundary="0.00,0.00,1000.00,0.00" projParameter="!"/>

    <edge id=":n1_0" function="internal">
        <lane id=":n1_0_0" index="0" speed="13.89" length="0.10" width="4.00" shape="500.00,-2.00 500.00,-2.00"/>
    </edge>

    <edge id="e0" from="n0" to="n1" priority="-1">
        <lane id="e0_0" index="0" speed="13.89" length="500.00" width="4.00" shape="0.00,-2.00 500.00,-2.00"/>
    </edge>
    <edge id="e1" from="n1" to="n2" priority="-1">
        <lane id="e1_0" index="0" speed="13.89" length="500.00" width="4.00" shape="500.00,-2.00 1000.00,-2.00"/>
    </edge>

    <junction id="n0" type="dead_end" x="0.00" y="0.00" incLanes="" intLanes="" shape="0.00,0.00 0.00,-4.00"/>
    <junction id="n1" type="priority" x="500.00" y="0.00" incLanes="e0_0" intLanes=":n1_0_0" shape="500.00,0.00 500.00,-4.00 500.00,0.00">
        <request index="0" response="0" foes="0" cont="0"/>
    </junction>
    <junction id="n2" type="dead_end" x="1000.00" y="0.00" incLanes="e1_0" intLanes="" shape="1000.00,-4.00 1000.00,0.00"/>

    <connection from="e0" to="e1" fromLane="0" toLane="0" via=":n1_0_0" dir="s" state="M"/>

    <connection from=":n1_0" to="e1" fromLane="0" toLane="0" dir="s" state="M"/>

</net>
