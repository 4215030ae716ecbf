exports.layOut = ({ width }) => ({ logo: { x: 0, y: 0, width: width / 10, height: 20 } });
