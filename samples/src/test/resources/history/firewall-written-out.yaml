Description: The firewall as it was before it had a loop.
Resources:
  Admin:
    Type: AWS::EC2::SecurityGroup
    Properties:
      GroupDescription: Admin console
      VpcId: !ImportValue shared-vpc
  From19202024:
    Type: AWS::EC2::SecurityGroupIngress
    Properties: {GroupId: !GetAtt Admin.GroupId, IpProtocol: tcp, FromPort: 443, ToPort: 443, CidrIp: 192.0.2.0/24}
  From19851100025:
    Type: AWS::EC2::SecurityGroupIngress
    Properties: {GroupId: !GetAtt Admin.GroupId, IpProtocol: tcp, FromPort: 443, ToPort: 443, CidrIp: 198.51.100.0/25}
